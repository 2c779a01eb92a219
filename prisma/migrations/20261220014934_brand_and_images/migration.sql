-- CreateTable
CREATE TABLE "Brand" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "revision" INTEGER NOT NULL,
    "content" TEXT NOT NULL,

    CONSTRAINT "Brand_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Image" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "width" INTEGER NOT NULL,
    "height" INTEGER NOT NULL,
    "bytes" INTEGER NOT NULL,
    "widths" INTEGER[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Image_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MediaFile" (
    "name" TEXT NOT NULL,
    "data" BYTEA NOT NULL,
    "imageId" TEXT,

    CONSTRAINT "MediaFile_pkey" PRIMARY KEY ("name")
);

-- CreateIndex
CREATE INDEX "Image_createdAt_id_idx" ON "Image"("createdAt", "id");

-- CreateIndex
CREATE INDEX "MediaFile_imageId_idx" ON "MediaFile"("imageId");

-- AddForeignKey
ALTER TABLE "MediaFile" ADD CONSTRAINT "MediaFile_imageId_fkey" FOREIGN KEY ("imageId") REFERENCES "Image"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- The ids of the files under /media/ that some JSON refers to. Indexed, it says where an image is used.
CREATE FUNCTION media_in(json_text text) RETURNS text[] LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT array(SELECT DISTINCT found[1] FROM regexp_matches(json_text, '/media/([0-9a-f]{32})', 'g') AS found)
$$;

CREATE INDEX "Card_media_idx" ON "Card" USING gin (media_in("draft"));
CREATE INDEX "Version_media_idx" ON "Version" USING gin (media_in("source" || "snapshot"));
