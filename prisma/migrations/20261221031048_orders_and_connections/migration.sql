-- CreateEnum
CREATE TYPE "ConnectionState" AS ENUM ('CONNECTED', 'DISCONNECTING', 'DISCONNECTED');

-- CreateEnum
CREATE TYPE "LinkPause" AS ENUM ('ASKING', 'KEPT');

-- CreateTable
CREATE TABLE "Connection" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "platform" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "credentials" TEXT,
    "state" "ConnectionState" NOT NULL DEFAULT 'CONNECTED',
    "writePrices" BOOLEAN NOT NULL,
    "pollSeconds" INTEGER NOT NULL,
    "writeSeconds" INTEGER NOT NULL,
    "sweepSeconds" INTEGER NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "currency" TEXT NOT NULL,
    "decimals" INTEGER NOT NULL,
    "taxIncluded" BOOLEAN NOT NULL,
    "warnings" TEXT[],
    "ordersUntil" TIMESTAMPTZ(3),
    "caughtUpAt" TIMESTAMPTZ(3),
    "sweepBeganAt" TIMESTAMPTZ(3),
    "sweepPage" TEXT,
    "sweptAt" TIMESTAMPTZ(3),
    "reviewFrom" TIMESTAMPTZ(3),
    "reviewedAt" TIMESTAMPTZ(3),
    "unlinked" TEXT[],
    "nextPollAt" TIMESTAMPTZ(3) NOT NULL,
    "failures" INTEGER NOT NULL DEFAULT 0,
    "lastError" TEXT,
    "lastErrorAt" TIMESTAMPTZ(3),

    CONSTRAINT "Connection_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ProductLink" (
    "id" TEXT NOT NULL,
    "connectionId" TEXT NOT NULL,
    "variantId" TEXT NOT NULL,
    "productId" TEXT NOT NULL,
    "groupId" TEXT NOT NULL,
    "styleCode" TEXT,
    "linkedAt" TIMESTAMPTZ(3) NOT NULL,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,
    "gone" BOOLEAN NOT NULL,
    "ownPrice" BIGINT NOT NULL,
    "shopPrice" BIGINT NOT NULL,
    "ours" BOOLEAN NOT NULL,
    "unanswered" BIGINT[],
    "writtenAt" TIMESTAMPTZ(3),
    "pause" "LinkPause",
    "refusal" TEXT,
    "hasCompareAt" BOOLEAN NOT NULL,
    "shortfall" INTEGER NOT NULL,
    "shortfallAt" TIMESTAMPTZ(3),

    CONSTRAINT "ProductLink_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PriceNotice" (
    "id" BIGSERIAL NOT NULL,
    "connectionId" TEXT NOT NULL,
    "groupId" TEXT NOT NULL,

    CONSTRAINT "PriceNotice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Order" (
    "id" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "externalId" TEXT NOT NULL,
    "placedAt" TIMESTAMPTZ(3) NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Order_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OrderLine" (
    "id" TEXT NOT NULL,
    "orderId" TEXT NOT NULL,
    "productId" TEXT NOT NULL,
    "notRestocked" INTEGER NOT NULL,
    "oversold" INTEGER NOT NULL,
    "oversoldAt" TIMESTAMPTZ(3),
    "askedPrice" BIGINT NOT NULL,
    "postedPrice" BIGINT,

    CONSTRAINT "OrderLine_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Connection_source_key" ON "Connection"("source");

-- CreateIndex
CREATE INDEX "ProductLink_connectionId_groupId_idx" ON "ProductLink"("connectionId", "groupId");

-- CreateIndex
CREATE INDEX "ProductLink_productId_idx" ON "ProductLink"("productId");

-- CreateIndex
CREATE UNIQUE INDEX "ProductLink_connectionId_variantId_key" ON "ProductLink"("connectionId", "variantId");

-- CreateIndex
CREATE INDEX "PriceNotice_connectionId_id_idx" ON "PriceNotice"("connectionId", "id");

-- CreateIndex
CREATE INDEX "Order_source_placedAt_idx" ON "Order"("source", "placedAt");

-- CreateIndex
CREATE UNIQUE INDEX "Order_source_externalId_key" ON "Order"("source", "externalId");

-- CreateIndex
CREATE INDEX "OrderLine_orderId_idx" ON "OrderLine"("orderId");

-- AddForeignKey
ALTER TABLE "ProductLink" ADD CONSTRAINT "ProductLink_connectionId_fkey" FOREIGN KEY ("connectionId") REFERENCES "Connection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ProductLink" ADD CONSTRAINT "ProductLink_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PriceNotice" ADD CONSTRAINT "PriceNotice_connectionId_fkey" FOREIGN KEY ("connectionId") REFERENCES "Connection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OrderLine" ADD CONSTRAINT "OrderLine_id_fkey" FOREIGN KEY ("id") REFERENCES "Sale"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OrderLine" ADD CONSTRAINT "OrderLine_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "OrderLine" ADD CONSTRAINT "OrderLine_amounts" CHECK ("notRestocked" >= 0 AND oversold >= 0);
CREATE INDEX "OrderLine_oversold" ON "OrderLine" ("productId") WHERE oversold > 0;

-- A product follows one variant of one shop.
CREATE UNIQUE INDEX "ProductLink_one_present" ON "ProductLink" ("productId") WHERE NOT gone;
CREATE INDEX "ProductLink_short" ON "ProductLink" ("connectionId", "shortfallAt") WHERE shortfall > 0;
CREATE INDEX "ProductLink_paused" ON "ProductLink" ("connectionId") WHERE pause IS NOT NULL;

CREATE FUNCTION notice_price() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "PriceNotice" ("connectionId", "groupId")
    SELECT "connectionId", "groupId" FROM "ProductLink" WHERE "productId" = NEW.id AND NOT gone;
  RETURN NULL;
END $$;

CREATE TRIGGER "Product_notice_price" AFTER UPDATE ON "Product" FOR EACH ROW
  WHEN (OLD."recordedPrice" IS DISTINCT FROM NEW."recordedPrice" OR OLD."liveLadderId" IS DISTINCT FROM NEW."liveLadderId")
  EXECUTE FUNCTION notice_price();
