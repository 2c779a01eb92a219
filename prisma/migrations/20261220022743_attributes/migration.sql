-- CreateEnum
CREATE TYPE "AttributeType" AS ENUM ('text', 'number', 'boolean', 'date', 'version', 'list');

-- CreateTable
CREATE TABLE "Attribute" (
    "key" TEXT NOT NULL,
    "type" "AttributeType" NOT NULL,
    "label" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Attribute_pkey" PRIMARY KEY ("key")
);
