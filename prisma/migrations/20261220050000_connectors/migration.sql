-- AlterTable
ALTER TABLE "Campaign" ADD COLUMN "stoppedAt" TIMESTAMPTZ(3);

-- CreateTable
CREATE TABLE "Connector" (
    "key" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "baseUrl" TEXT NOT NULL,
    "headers" TEXT NOT NULL,
    "timeoutMs" INTEGER NOT NULL,
    "cacheSeconds" INTEGER NOT NULL,
    "public" BOOLEAN NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Connector_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "SigningSecret" (
    "id" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "retiresAt" TIMESTAMPTZ(3),

    CONSTRAINT "SigningSecret_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Response" (
    "id" TEXT NOT NULL,
    "submission" TEXT,
    "cardId" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "form" TEXT NOT NULL,
    "campaignId" TEXT NOT NULL,
    "variant" TEXT NOT NULL,
    "userId" TEXT,
    "verified" BOOLEAN NOT NULL,
    "answers" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Response_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Response_submission_key" ON "Response"("submission");

-- CreateIndex
CREATE INDEX "Response_cardId_form_createdAt_id_idx" ON "Response"("cardId", "form", "createdAt", "id");

-- CreateIndex
CREATE INDEX "Response_userId_idx" ON "Response"("userId");

INSERT INTO "SigningSecret" (id) VALUES (gen_random_uuid());

CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON "Connector"
  FOR EACH STATEMENT EXECUTE FUNCTION announce_catalogue_change();
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON "SigningSecret"
  FOR EACH STATEMENT EXECUTE FUNCTION announce_catalogue_change();

CREATE FUNCTION note_campaign_stop() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW."stoppedAt" := now();
  RETURN NEW;
END $$;
CREATE TRIGGER note_stop BEFORE UPDATE OF status ON "Campaign"
  FOR EACH ROW WHEN (OLD.status = 'running' AND NEW.status <> 'running') EXECUTE FUNCTION note_campaign_stop();
