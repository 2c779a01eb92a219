-- CreateEnum
CREATE TYPE "EventType" AS ENUM ('impression', 'tap', 'dismiss', 'conversion', 'delivery');

-- CreateTable
CREATE TABLE "Event" (
    "id" TEXT NOT NULL,
    "type" "EventType" NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "userId" TEXT,
    "campaignId" TEXT,
    "phase" INTEGER,
    "variant" TEXT,
    "platform" TEXT,
    "day" DATE,
    "node" TEXT,
    "name" TEXT,
    "value" DOUBLE PRECISION,

    CONSTRAINT "Event_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Person" (
    "userId" TEXT NOT NULL,
    "campaignId" TEXT NOT NULL,
    "phase" INTEGER NOT NULL,
    "variant" TEXT NOT NULL,
    "platform" TEXT NOT NULL,
    "day" DATE NOT NULL,
    "countedAt" TIMESTAMPTZ(3) NOT NULL,
    "setAside" BOOLEAN NOT NULL,
    "converted" BOOLEAN NOT NULL,
    "value" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "Person_pkey" PRIMARY KEY ("userId","campaignId","phase")
);

-- CreateTable
CREATE TABLE "DailyCount" (
    "campaignId" TEXT NOT NULL,
    "phase" INTEGER NOT NULL,
    "variant" TEXT NOT NULL,
    "day" DATE NOT NULL,
    "platform" TEXT NOT NULL,
    "users" BIGINT NOT NULL,
    "converted" BIGINT NOT NULL,
    "value" DECIMAL(38,4) NOT NULL,
    "setAside" BIGINT NOT NULL,
    "impressions" BIGINT NOT NULL,
    "taps" BIGINT NOT NULL,
    "dismissals" BIGINT NOT NULL,

    CONSTRAINT "DailyCount_pkey" PRIMARY KEY ("campaignId","phase","variant","day","platform")
);

-- CreateTable
CREATE TABLE "TapCount" (
    "campaignId" TEXT NOT NULL,
    "phase" INTEGER NOT NULL,
    "variant" TEXT NOT NULL,
    "node" TEXT NOT NULL,
    "taps" BIGINT NOT NULL,

    CONSTRAINT "TapCount_pkey" PRIMARY KEY ("campaignId","phase","variant","node")
);

-- CreateIndex
CREATE INDEX "Event_userId_at_idx" ON "Event"("userId", "at");

-- CreateIndex
CREATE INDEX "Event_at_idx" ON "Event"("at");

-- AddForeignKey
ALTER TABLE "DailyCount" ADD CONSTRAINT "DailyCount_campaignId_phase_fkey" FOREIGN KEY ("campaignId", "phase") REFERENCES "Phase"("campaignId", "number") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TapCount" ADD CONSTRAINT "TapCount_campaignId_phase_fkey" FOREIGN KEY ("campaignId", "phase") REFERENCES "Phase"("campaignId", "number") ON DELETE CASCADE ON UPDATE CASCADE;
