-- AlterTable
ALTER TABLE "Campaign" ADD COLUMN     "audience" TEXT,
ADD COLUMN     "capCount" INTEGER,
ADD COLUMN     "capHours" INTEGER,
ADD COLUMN     "conversion" TEXT,
ADD COLUMN     "endsAt" TIMESTAMPTZ(3),
ADD COLUMN     "rollout" DOUBLE PRECISION NOT NULL DEFAULT 1,
ADD COLUMN     "simulated" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "startsAt" TIMESTAMPTZ(3),
ADD COLUMN     "timeZone" TEXT NOT NULL DEFAULT 'UTC',
ADD COLUMN     "untilDismissed" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "windowDays" INTEGER NOT NULL DEFAULT 7;

-- AlterTable
ALTER TABLE "Placement" ADD COLUMN     "formats" TEXT[] DEFAULT ARRAY['cardstock']::TEXT[];

-- AlterTable
ALTER TABLE "Variant" ADD COLUMN     "name" TEXT,
ALTER COLUMN "cardId" DROP NOT NULL,
ALTER COLUMN "versionNumber" DROP NOT NULL;

-- CreateTable
CREATE TABLE "Phase" (
    "campaignId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "cause" TEXT NOT NULL,
    "seed" TEXT NOT NULL,
    "variants" TEXT NOT NULL,
    "conversion" TEXT,
    "windowDays" INTEGER NOT NULL,
    "startedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Phase_pkey" PRIMARY KEY ("campaignId","number")
);

-- CreateTable
CREATE TABLE "TestUser" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "TestUser_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Pin" (
    "campaignId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "variantKey" TEXT NOT NULL,

    CONSTRAINT "Pin_pkey" PRIMARY KEY ("campaignId","userId")
);

-- CreateTable
CREATE TABLE "SavedAudience" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "audience" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "SavedAudience_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "UserList" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "ids" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "sample" TEXT[],
    "revision" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "UserList_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "TestUser_userId_key" ON "TestUser"("userId");

-- AddForeignKey
ALTER TABLE "Phase" ADD CONSTRAINT "Phase_campaignId_fkey" FOREIGN KEY ("campaignId") REFERENCES "Campaign"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Pin" ADD CONSTRAINT "Pin_campaignId_fkey" FOREIGN KEY ("campaignId") REFERENCES "Campaign"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Pin" ADD CONSTRAINT "Pin_userId_fkey" FOREIGN KEY ("userId") REFERENCES "TestUser"("userId") ON DELETE CASCADE ON UPDATE CASCADE;

-- Campaigns that have already started get the phase that they are in.
INSERT INTO "Phase" ("campaignId", number, cause, seed, variants, "windowDays", "startedAt")
SELECT c.id, c.phase, 'started', gen_random_uuid()::text,
  (
    SELECT json_agg(
      json_build_object('key', v.key, 'weight', v.weight, 'card', v."cardId", 'version', v."versionNumber", 'cardName', k.name)
      ORDER BY v.position
    )::text
    FROM "Variant" v JOIN "Card" k ON k.id = v."cardId" WHERE v."campaignId" = c.id
  ),
  c."windowDays", c."startedAt"
FROM "Campaign" c WHERE c."startedAt" IS NOT NULL;

CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON "Pin"
  FOR EACH STATEMENT EXECUTE FUNCTION announce_catalogue_change();
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON "TestUser"
  FOR EACH STATEMENT EXECUTE FUNCTION announce_catalogue_change();
CREATE TRIGGER announce AFTER UPDATE ON "SavedAudience"
  FOR EACH STATEMENT EXECUTE FUNCTION announce_catalogue_change();
CREATE TRIGGER announce AFTER UPDATE ON "UserList"
  FOR EACH STATEMENT EXECUTE FUNCTION announce_catalogue_change();
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON "Attribute"
  FOR EACH STATEMENT EXECUTE FUNCTION announce_catalogue_change();
