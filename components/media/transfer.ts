export function carriesFiles(data: DataTransfer | null): boolean {
  return data?.types.includes("Files") ?? false;
}

/** The files in a drop or a paste. Office adds a picture of any text that is copied, which is not what is meant. */
export function filesIn(data: DataTransfer | null): File[] {
  const isText = data?.types.includes("text/rtf") && data.types.includes("text/plain");
  return data && !isText ? [...data.files] : [];
}
