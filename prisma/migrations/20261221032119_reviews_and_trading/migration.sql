-- CreateEnum
CREATE TYPE "ReviewRowState" AS ENUM ('NO_PLAN', 'READY', 'SKIPPED', 'AWAITING_APPROVAL', 'PUBLISHED', 'ROLLED_BACK', 'CLOSED');

-- CreateTable
CREATE TABLE "SavedRules" (
    "scope" TEXT NOT NULL,
    "collectionId" TEXT,
    "values" JSONB NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SavedRules_pkey" PRIMARY KEY ("scope")
);

-- CreateTable
CREATE TABLE "Review" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "jobId" TEXT,
    "publishedAt" TIMESTAMPTZ(3),
    "createdBy" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Review_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReviewRow" (
    "id" TEXT NOT NULL,
    "reviewId" TEXT NOT NULL,
    "productId" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "state" "ReviewRowState" NOT NULL,
    "included" BOOLEAN NOT NULL,
    "reason" TEXT,
    "warnings" JSONB NOT NULL DEFAULT '[]',
    "warningCount" INTEGER NOT NULL DEFAULT 0,
    "ladderId" TEXT,
    "previousLadderId" TEXT,
    "stock" INTEGER,
    "listPrice" BIGINT,
    "priceBefore" BIGINT,
    "openingPrice" BIGINT,
    "highestLikelyPrice" BIGINT,
    "change" DOUBLE PRECISION,
    "expectedRevenue" DOUBLE PRECISION,
    "expectedMargin" DOUBLE PRECISION,
    "gain" DOUBLE PRECISION,
    "gainLow" DOUBLE PRECISION,
    "gainHigh" DOUBLE PRECISION,

    CONSTRAINT "ReviewRow_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TradingSeason" (
    "productId" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "closed" BOOLEAN NOT NULL DEFAULT false,
    "startsAt" TIMESTAMPTZ(3) NOT NULL,
    "endsAt" TIMESTAMPTZ(3) NOT NULL,
    "dueAt" TIMESTAMPTZ(3),
    "stock" DOUBLE PRECISION NOT NULL,
    "units" DOUBLE PRECISION NOT NULL,
    "revenue" DOUBLE PRECISION NOT NULL,
    "margin" DOUBLE PRECISION,
    "unitsPerWeek" DOUBLE PRECISION NOT NULL,
    "plannedUnitsPerWeek" DOUBLE PRECISION NOT NULL,
    "plannedUnits" DOUBLE PRECISION NOT NULL,
    "plannedRevenue" DOUBLE PRECISION NOT NULL,
    "plannedMargin" DOUBLE PRECISION,
    "variance" DOUBLE PRECISION NOT NULL,
    "plannedEndRevenue" DOUBLE PRECISION NOT NULL,
    "endRevenue" DOUBLE PRECISION NOT NULL,
    "endUnits" DOUBLE PRECISION NOT NULL,
    "endStock" DOUBLE PRECISION NOT NULL,
    "gain" DOUBLE PRECISION,
    "gainLow" DOUBLE PRECISION,
    "gainHigh" DOUBLE PRECISION,

    CONSTRAINT "TradingSeason_pkey" PRIMARY KEY ("productId")
);

-- CreateTable
CREATE TABLE "TradingWeek" (
    "productId" TEXT NOT NULL,
    "week" INTEGER NOT NULL,
    "currency" TEXT NOT NULL,
    "closed" BOOLEAN NOT NULL DEFAULT false,
    "unitsOffered" DOUBLE PRECISION NOT NULL,
    "units" DOUBLE PRECISION NOT NULL,
    "revenue" DOUBLE PRECISION NOT NULL,
    "margin" DOUBLE PRECISION,
    "plannedUnits" DOUBLE PRECISION NOT NULL,
    "plannedRevenue" DOUBLE PRECISION NOT NULL,
    "plannedMargin" DOUBLE PRECISION,

    CONSTRAINT "TradingWeek_pkey" PRIMARY KEY ("productId","week")
);

-- CreateTable
CREATE TABLE "TradingProduct" (
    "productId" TEXT NOT NULL,
    "revenue" DOUBLE PRECISION,
    "paceIndex" DOUBLE PRECISION,

    CONSTRAINT "TradingProduct_pkey" PRIMARY KEY ("productId")
);

-- CreateTable
CREATE TABLE "TradingChange" (
    "id" BIGSERIAL NOT NULL,
    "productId" TEXT NOT NULL,

    CONSTRAINT "TradingChange_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "SavedRules_collectionId_key" ON "SavedRules"("collectionId");

-- CreateIndex
CREATE INDEX "ReviewRow_productId_idx" ON "ReviewRow"("productId");

-- CreateIndex
CREATE INDEX "ReviewRow_ladderId_idx" ON "ReviewRow"("ladderId");

-- CreateIndex
CREATE UNIQUE INDEX "ReviewRow_reviewId_productId_key" ON "ReviewRow"("reviewId", "productId");

-- CreateIndex
CREATE INDEX "TradingSeason_dueAt_idx" ON "TradingSeason"("dueAt");

-- AddForeignKey
ALTER TABLE "SavedRules" ADD CONSTRAINT "SavedRules_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "Collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReviewRow" ADD CONSTRAINT "ReviewRow_reviewId_fkey" FOREIGN KEY ("reviewId") REFERENCES "Review"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReviewRow" ADD CONSTRAINT "ReviewRow_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReviewRow" ADD CONSTRAINT "ReviewRow_ladderId_fkey" FOREIGN KEY ("ladderId") REFERENCES "Ladder"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TradingSeason" ADD CONSTRAINT "TradingSeason_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TradingWeek" ADD CONSTRAINT "TradingWeek_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TradingProduct" ADD CONSTRAINT "TradingProduct_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE FUNCTION note_trading_of_product() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "TradingChange" ("productId") VALUES (coalesce(NEW."leadId", NEW.id));
  -- A size that joins or leaves a style changes the totals on both sides.
  IF TG_OP = 'UPDATE' AND OLD."leadId" IS DISTINCT FROM NEW."leadId" THEN
    INSERT INTO "TradingChange" ("productId") VALUES (coalesce(OLD."leadId", OLD.id));
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER note_trading AFTER UPDATE ON "Product" FOR EACH ROW
WHEN (coalesce(OLD."liveLadderId", NEW."liveLadderId") IS NOT NULL
  AND (OLD."liveLadderId", OLD.stock, OLD."lastSaleAt", OLD."unitCost", OLD."leadId")
    IS DISTINCT FROM (NEW."liveLadderId", NEW.stock, NEW."lastSaleAt", NEW."unitCost", NEW."leadId"))
EXECUTE FUNCTION note_trading_of_product();

CREATE TRIGGER note_trading_of_new AFTER INSERT ON "Product" FOR EACH ROW
WHEN (NEW."liveLadderId" IS NOT NULL) EXECUTE FUNCTION note_trading_of_product();

CREATE FUNCTION note_trading_of_sales() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "TradingChange" ("productId")
  SELECT DISTINCT coalesce("leadId", id) FROM "Product"
  WHERE id = ANY(ARRAY(SELECT DISTINCT "productId" FROM changed)) AND "liveLadderId" IS NOT NULL;
  RETURN NULL;
END $$;

CREATE TRIGGER note_trading AFTER UPDATE ON "Sale" REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION note_trading_of_sales();
CREATE TRIGGER note_trading_of_new AFTER INSERT ON "ImportedSale" REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION note_trading_of_sales();
CREATE TRIGGER note_trading AFTER UPDATE ON "ImportedSale" REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION note_trading_of_sales();
CREATE TRIGGER note_trading_of_deleted AFTER DELETE ON "ImportedSale" REFERENCING OLD TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION note_trading_of_sales();

CREATE TRIGGER note_trading_of_new AFTER INSERT ON "SeasonOutlook" REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION note_trading_of_sales();
CREATE TRIGGER note_trading AFTER UPDATE ON "SeasonOutlook" REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION note_trading_of_sales();

INSERT INTO "TradingChange" ("productId") SELECT id FROM "Product" WHERE "liveLadderId" IS NOT NULL AND "leadId" IS NULL;
