import { useState, type ReactNode } from "react";
import type { ImageRecord } from "@/lib/api/images";
import { UploadButton } from "../media/upload-button";
import { PagedList } from "../shell/paged-list";
import { usePaged } from "../shell/paging";
import { SearchInput } from "../ui/search-input";
import { NoImages } from "./no-images";
import { Thumbnail } from "./thumbnail";
import { IMAGE_TYPES } from "./upload-images";

interface ImagePickerProps {
  /** The `src` of the image that is chosen now. */
  chosen?: string;
  onPick: (image: ImageRecord) => void;
  onFiles: (files: File[]) => void;
}

export function ImagePicker({ chosen, onPick, onFiles }: ImagePickerProps): ReactNode {
  const [search, setSearch] = useState("");
  const list = usePaged<ImageRecord>("/images", { search });
  return (
    <div className="flex w-100 flex-col gap-3">
      <div className="flex items-center justify-between gap-2">
        <SearchInput label="Search images" onSearch={setSearch} />
        <UploadButton variant="primary" className="h-9 flex-1" accept={IMAGE_TYPES} onFiles={onFiles}>
          Upload
        </UploadButton>
      </div>
      <div className="-m-1 flex h-82 flex-col gap-3 overflow-y-auto p-1">
        <PagedList list={list} noun="images" empty={<NoImages search={search} />}>
          {(images) => (
            <ul aria-label="Images" className="grid grid-cols-3 gap-2">
              {images.map((image) => (
                <li key={image.id}>
                  <button
                    type="button"
                    aria-pressed={image.src === chosen}
                    title={image.name}
                    onClick={() => onPick(image)}
                    className="group block w-full rounded-lg text-left"
                  >
                    <Thumbnail
                      image={image}
                      width={128}
                      className="h-21 rounded-lg ring-1 ring-line group-hover:ring-zinc-400 group-aria-pressed:ring-2 group-aria-pressed:ring-accent"
                    />
                    <span className="block truncate px-0.5 pt-1 text-xs">{image.name}</span>
                  </button>
                </li>
              ))}
            </ul>
          )}
        </PagedList>
      </div>
    </div>
  );
}
