-- AlterTable
ALTER TABLE "ImportedSpan" DROP CONSTRAINT "ImportedSpan_pkey",
ADD COLUMN     "totals" BOOLEAN NOT NULL DEFAULT false,
ADD CONSTRAINT "ImportedSpan_pkey" PRIMARY KEY ("productId", "firstDay", "lastDay", "totals");

-- AlterTable
ALTER TABLE "ShopifyVariant" ADD COLUMN     "status" TEXT,
ADD COLUMN     "variantCount" INTEGER;

-- CreateTable
CREATE TABLE "SavedImportAnswers" (
    "action" TEXT NOT NULL,
    "headings" TEXT NOT NULL,
    "options" JSONB NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SavedImportAnswers_pkey" PRIMARY KEY ("action","headings")
);

-- CreateIndex
CREATE INDEX "ShopifyVariant_handle_idx" ON "ShopifyVariant"("handle");
