-- CreateEnum
CREATE TYPE "MovementKind" AS ENUM ('COUNT', 'ADJUSTMENT', 'SALE', 'RETURN');

-- CreateEnum
CREATE TYPE "PriceCause" AS ENUM ('LIST_PRICE', 'PUBLICATION', 'SEASON_START', 'SEASON_CLOSE', 'STOCK', 'TIME');

-- CreateEnum
CREATE TYPE "HoldState" AS ENUM ('ACTIVE', 'EXPIRED', 'RELEASED', 'SOLD');

-- CreateEnum
CREATE TYPE "PublicationState" AS ENUM ('PENDING', 'PUBLISHED', 'REJECTED', 'SUPERSEDED');

-- CreateEnum
CREATE TYPE "Override" AS ENUM ('NOT_ROBUST', 'PRICE_CUT');

-- AlterTable
ALTER TABLE "Product" ADD COLUMN     "aheadUntil" TIMESTAMPTZ(3),
ADD COLUMN     "anchorAt" TIMESTAMPTZ(3),
ADD COLUMN     "anchorPrice" BIGINT,
ADD COLUMN     "behindFrom" TIMESTAMPTZ(3),
ADD COLUMN     "dueAt" TIMESTAMPTZ(3),
ADD COLUMN     "held" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "keptLevel" INTEGER,
ADD COLUMN     "lastSaleAt" TIMESTAMPTZ(3),
ADD COLUMN     "promisedUntil" TIMESTAMPTZ(3),
ADD COLUMN     "recordedAt" TIMESTAMPTZ(3),
ADD COLUMN     "recordedCount" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "recordedPrice" BIGINT;

-- CreateTable
CREATE TABLE "StockMovement" (
    "id" BIGSERIAL NOT NULL,
    "productId" TEXT NOT NULL,
    "kind" "MovementKind" NOT NULL,
    "delta" INTEGER NOT NULL,
    "stockAfter" INTEGER NOT NULL,
    "reason" TEXT,
    "saleId" TEXT,
    "recordedBy" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StockMovement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PriceChange" (
    "productId" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "amount" BIGINT,
    "currency" TEXT NOT NULL,
    "cause" "PriceCause" NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PriceChange_pkey" PRIMARY KEY ("productId","sequence")
);

-- CreateTable
CREATE TABLE "Sale" (
    "id" TEXT NOT NULL,
    "serial" BIGSERIAL NOT NULL,
    "productId" TEXT NOT NULL,
    "cartId" TEXT,
    "ladderId" TEXT,
    "quantity" INTEGER NOT NULL,
    "returnedQuantity" INTEGER NOT NULL DEFAULT 0,
    "unitPrice" BIGINT NOT NULL,
    "currency" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Sale_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SaleReturn" (
    "id" TEXT NOT NULL,
    "saleId" TEXT NOT NULL,
    "quantity" INTEGER NOT NULL,
    "restocked" BOOLEAN NOT NULL,
    "reason" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SaleReturn_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "HoldLine" (
    "holdId" TEXT NOT NULL,
    "productId" TEXT NOT NULL,
    "quantity" INTEGER NOT NULL,
    "unitPrice" BIGINT NOT NULL,
    "currency" TEXT NOT NULL,
    "state" "HoldState" NOT NULL DEFAULT 'ACTIVE',
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "HoldLine_pkey" PRIMARY KEY ("holdId","productId")
);

-- CreateTable
CREATE TABLE "Publication" (
    "id" TEXT NOT NULL,
    "productId" TEXT NOT NULL,
    "ladderId" TEXT NOT NULL,
    "state" "PublicationState" NOT NULL,
    "overrideReason" TEXT,
    "overrides" "Override"[],
    "priceBefore" BIGINT,
    "priceAfter" BIGINT,
    "currency" TEXT NOT NULL,
    "requestedById" TEXT NOT NULL,
    "requestedBy" TEXT NOT NULL,
    "requestedAt" TIMESTAMPTZ(3) NOT NULL,
    "decidedById" TEXT,
    "decidedBy" TEXT,
    "decidedAt" TIMESTAMPTZ(3),
    "rejectReason" TEXT,

    CONSTRAINT "Publication_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "StockMovement_productId_id_idx" ON "StockMovement"("productId", "id");

-- CreateIndex
CREATE INDEX "PriceChange_productId_at_idx" ON "PriceChange"("productId", "at");

-- CreateIndex
CREATE INDEX "Sale_productId_serial_idx" ON "Sale"("productId", "serial");

-- CreateIndex
CREATE UNIQUE INDEX "Sale_cartId_productId_key" ON "Sale"("cartId", "productId");

-- CreateIndex
CREATE INDEX "SaleReturn_saleId_idx" ON "SaleReturn"("saleId");

-- CreateIndex
CREATE INDEX "HoldLine_productId_state_expiresAt_idx" ON "HoldLine"("productId", "state", "expiresAt");

-- CreateIndex
CREATE INDEX "Publication_productId_id_idx" ON "Publication"("productId", "id");

-- CreateIndex
CREATE INDEX "Publication_ladderId_idx" ON "Publication"("ladderId");

-- CreateIndex
CREATE INDEX "Publication_state_id_idx" ON "Publication"("state", "id");

-- CreateIndex
CREATE INDEX "Product_dueAt_idx" ON "Product"("dueAt");

-- AddForeignKey
ALTER TABLE "StockMovement" ADD CONSTRAINT "StockMovement_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PriceChange" ADD CONSTRAINT "PriceChange_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Sale" ADD CONSTRAINT "Sale_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SaleReturn" ADD CONSTRAINT "SaleReturn_saleId_fkey" FOREIGN KEY ("saleId") REFERENCES "Sale"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HoldLine" ADD CONSTRAINT "HoldLine_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Publication" ADD CONSTRAINT "Publication_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Publication" ADD CONSTRAINT "Publication_ladderId_fkey" FOREIGN KEY ("ladderId") REFERENCES "Ladder"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Product" ADD CONSTRAINT "Product_held_not_negative" CHECK (held >= 0);
ALTER TABLE "StockMovement" ADD CONSTRAINT "StockMovement_not_negative" CHECK ("stockAfter" >= 0);
ALTER TABLE "Sale" ADD CONSTRAINT "Sale_amounts"
  CHECK (quantity > 0 AND "unitPrice" >= 0 AND "returnedQuantity" BETWEEN 0 AND quantity);
ALTER TABLE "SaleReturn" ADD CONSTRAINT "SaleReturn_amounts" CHECK (quantity > 0);
ALTER TABLE "HoldLine" ADD CONSTRAINT "HoldLine_amounts" CHECK (quantity > 0 AND "unitPrice" >= 0);
ALTER TABLE "Publication" ADD CONSTRAINT "Publication_override_has_reason"
  CHECK (coalesce(cardinality(overrides), 0) = 0 OR "overrideReason" IS NOT NULL);
ALTER TABLE "Publication" ADD CONSTRAINT "Publication_second_person"
  CHECK (state <> 'PUBLISHED' OR "decidedById" IS DISTINCT FROM "requestedById");
CREATE UNIQUE INDEX "Publication_one_pending" ON "Publication" ("productId") WHERE state = 'PENDING';

-- Records go only with their product, and only a sample product can go once it has any.
CREATE FUNCTION refuse_delete_while_product_exists() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM "Product" WHERE id = OLD."productId") THEN
    RAISE EXCEPTION 'DELETE on % is not allowed', TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
  END IF;
  RETURN OLD;
END $$;

CREATE FUNCTION refuse_delete_with_ledger() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM "StockMovement" WHERE "productId" = OLD.id) THEN
    RAISE EXCEPTION 'Product % has a ledger and cannot be deleted', OLD.sku USING ERRCODE = 'restrict_violation';
  END IF;
  RETURN OLD;
END $$;

CREATE TRIGGER "Product_keeps_ledger" BEFORE DELETE ON "Product" FOR EACH ROW WHEN (NOT OLD.sample)
  EXECUTE FUNCTION refuse_delete_with_ledger();
CREATE TRIGGER "StockMovement_immutable" BEFORE UPDATE ON "StockMovement" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "PriceChange_immutable" BEFORE UPDATE ON "PriceChange" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "StockMovement_kept" BEFORE DELETE ON "StockMovement" FOR EACH ROW
  EXECUTE FUNCTION refuse_delete_while_product_exists();
CREATE TRIGGER "PriceChange_kept" BEFORE DELETE ON "PriceChange" FOR EACH ROW
  EXECUTE FUNCTION refuse_delete_while_product_exists();
CREATE TRIGGER "Sale_kept" BEFORE DELETE ON "Sale" FOR EACH ROW EXECUTE FUNCTION refuse_delete_while_product_exists();

-- Each movement continues the one before, and the last equals the stock: so they sum to it, without summing.
-- BETWEEN rather than =, or the planner may walk the primary key back through every other product.
CREATE FUNCTION check_ledger() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  product text;
BEGIN
  IF TG_TABLE_NAME = 'Product' THEN
    product := NEW.id;
  ELSE
    product := NEW."productId";
    IF NEW."stockAfter" <> NEW.delta + coalesce((
      SELECT "stockAfter" FROM "StockMovement" WHERE "productId" BETWEEN product AND product AND ("productId", id) < (product, NEW.id)
      ORDER BY "productId" DESC, id DESC LIMIT 1), 0)
    AND EXISTS (SELECT FROM "Product" WHERE id = product) THEN
      RAISE EXCEPTION 'A movement of product % does not continue its ledger', product USING ERRCODE = 'check_violation';
    END IF;
  END IF;
  IF EXISTS (SELECT FROM "Product" WHERE id = product AND coalesce(stock, 0) <> coalesce((
    SELECT "stockAfter" FROM "StockMovement" WHERE "productId" BETWEEN product AND product
    ORDER BY "productId" DESC, id DESC LIMIT 1), 0)) THEN
    RAISE EXCEPTION 'The ledger of product % does not sum to its stock', product USING ERRCODE = 'check_violation';
  END IF;
  RETURN NULL;
END $$ SET enable_seqscan = off;

CREATE CONSTRAINT TRIGGER "Product_ledger_sums" AFTER UPDATE OF stock ON "Product" DEFERRABLE INITIALLY DEFERRED
  FOR EACH ROW WHEN (OLD.stock IS DISTINCT FROM NEW.stock) EXECUTE FUNCTION check_ledger();
CREATE CONSTRAINT TRIGGER "StockMovement_ledger_sums" AFTER INSERT ON "StockMovement" DEFERRABLE INITIALLY DEFERRED
  FOR EACH ROW WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION check_ledger();

-- A new product opens its own ledger and price history, however it is inserted.
CREATE FUNCTION note_first_price() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW."recordedPrice" := NEW."listPrice";
  NEW."recordedAt" := NEW."createdAt";
  NEW."recordedCount" := 1;
  RETURN NEW;
END $$;

CREATE FUNCTION open_records() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "StockMovement" ("productId", kind, delta, "stockAfter", at)
    SELECT id, 'COUNT', stock, stock, "createdAt" FROM added WHERE stock IS NOT NULL;
  INSERT INTO "PriceChange" ("productId", sequence, amount, currency, cause, at)
    SELECT id, 1, "listPrice", currency, 'LIST_PRICE', "createdAt" FROM added WHERE "listPrice" IS NOT NULL;
  RETURN NULL;
END $$;

CREATE TRIGGER "Product_first_price" BEFORE INSERT ON "Product" FOR EACH ROW WHEN (NEW."listPrice" IS NOT NULL)
  EXECUTE FUNCTION note_first_price();
CREATE TRIGGER "Product_open_records" AFTER INSERT ON "Product" REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION open_records();

INSERT INTO "StockMovement" ("productId", kind, delta, "stockAfter", at)
  SELECT id, 'COUNT', stock, stock, "updatedAt" FROM "Product" WHERE stock IS NOT NULL;

-- Tells every process which SKUs to forget. An empty SKU stands for all of them.
CREATE FUNCTION announce_products() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM changed OFFSET 250) THEN
    PERFORM pg_notify('rungs_changes', 'product:');
  ELSE
    PERFORM pg_notify('rungs_changes', 'product:' || sku) FROM changed;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER "Product_announce_insert" AFTER INSERT ON "Product" REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION announce_products();
CREATE TRIGGER "Product_announce_update" AFTER UPDATE ON "Product" REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION announce_products();
CREATE TRIGGER "Product_announce_delete" AFTER DELETE ON "Product" REFERENCING OLD TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION announce_products();
