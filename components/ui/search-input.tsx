import { Search } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { MAX_NAME_LENGTH } from "@/lib/api/common";
import { Input } from "./form";

const TYPING_PAUSE_MS = 200;

interface SearchInputProps {
  label: string;
  /** Hears the trimmed text when typing pauses. Keep it stable, as a state's setter is. */
  onSearch: (text: string) => void;
}

export function SearchInput({ label, onSearch }: SearchInputProps): ReactNode {
  const [text, setText] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => onSearch(text.trim()), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text, onSearch]);
  return (
    <span className="relative block w-72 max-w-full">
      <Search size={15} className="pointer-events-none absolute top-2.5 left-3 text-muted" />
      <Input
        type="search"
        aria-label={label}
        placeholder={label}
        maxLength={MAX_NAME_LENGTH}
        value={text}
        onChange={(event) => setText(event.target.value)}
        className="pl-9"
      />
    </span>
  );
}
