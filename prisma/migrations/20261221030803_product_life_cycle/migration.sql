
ALTER TABLE "Product" ADD CONSTRAINT "Product_archived_is_off_sale" CHECK ("archivedAt" IS NULL OR "offSale");
ALTER TABLE "Product" ADD CONSTRAINT "Product_order_limit_positive" CHECK ("maxUnitsPerOrder" > 0);
