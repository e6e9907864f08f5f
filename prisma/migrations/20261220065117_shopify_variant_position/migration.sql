-- AlterTable
ALTER TABLE "ShopifyVariant" ADD COLUMN     "position" INTEGER NOT NULL DEFAULT 0;
