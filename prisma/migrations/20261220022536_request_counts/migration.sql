-- CreateTable
CREATE TABLE "RequestCount" (
    "placementKey" TEXT NOT NULL,
    "day" DATE NOT NULL,
    "schemaVersion" INTEGER NOT NULL,
    "platform" TEXT NOT NULL,
    "appVersion" TEXT NOT NULL,
    "count" BIGINT NOT NULL,

    CONSTRAINT "RequestCount_pkey" PRIMARY KEY ("placementKey","day","schemaVersion","platform","appVersion")
);

-- CreateTable
CREATE TABLE "WithheldCount" (
    "campaignId" TEXT NOT NULL,
    "day" DATE NOT NULL,
    "cause" TEXT NOT NULL,
    "node" TEXT NOT NULL,
    "wanted" TEXT NOT NULL,
    "count" BIGINT NOT NULL,

    CONSTRAINT "WithheldCount_pkey" PRIMARY KEY ("campaignId","day","cause","node","wanted")
);

-- AddForeignKey
ALTER TABLE "RequestCount" ADD CONSTRAINT "RequestCount_placementKey_fkey" FOREIGN KEY ("placementKey") REFERENCES "Placement"("key") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WithheldCount" ADD CONSTRAINT "WithheldCount_campaignId_fkey" FOREIGN KEY ("campaignId") REFERENCES "Campaign"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Only requests for placements that exist are counted, so the catalogue has to know them.
CREATE TRIGGER announce AFTER INSERT OR DELETE ON "Placement"
  FOR EACH STATEMENT EXECUTE FUNCTION announce_catalogue_change();
