import { Upload } from "lucide-react";
import { useRef, type ComponentProps, type ReactNode } from "react";
import { Button } from "../ui/button";

interface UploadButtonProps extends ComponentProps<typeof Button> {
  accept: string;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
}

export function UploadButton({ accept, multiple, onFiles, ...button }: UploadButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={Upload} onClick={() => input.current?.click()} {...button} />
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // Or choosing the same file again would be no change.
          target.value = "";
        }}
      />
    </>
  );
}
