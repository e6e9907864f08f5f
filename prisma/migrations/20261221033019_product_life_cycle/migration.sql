-- AlterTable
ALTER TABLE "Product" ADD COLUMN     "archivedAt" TIMESTAMPTZ(3),
ADD COLUMN     "maxUnitsPerOrder" INTEGER,
ADD COLUMN     "offSale" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "StockMovement" ADD COLUMN     "offSale" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "Product" ADD CONSTRAINT "Product_archived_is_off_sale" CHECK ("archivedAt" IS NULL OR "offSale");
ALTER TABLE "Product" ADD CONSTRAINT "Product_order_limit_positive" CHECK ("maxUnitsPerOrder" > 0);
