-- DropIndex
DROP INDEX "Product_liveLadderId_key";

-- AlterTable
ALTER TABLE "Product" ADD COLUMN     "leadId" TEXT,
ADD COLUMN     "size" TEXT,
ADD COLUMN     "styleCode" TEXT,
ADD COLUMN     "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "type" TEXT,
ADD COLUMN     "vendor" TEXT;

-- CreateTable
CREATE TABLE "Style" (
    "code" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "automatic" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Style_pkey" PRIMARY KEY ("code")
);

-- CreateTable
CREATE TABLE "Collection" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "Collection_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CollectionMember" (
    "collectionId" TEXT NOT NULL,
    "productId" TEXT NOT NULL,

    CONSTRAINT "CollectionMember_pkey" PRIMARY KEY ("collectionId","productId")
);

-- CreateIndex
CREATE UNIQUE INDEX "Collection_name_key" ON "Collection"("name");

-- CreateIndex
CREATE INDEX "CollectionMember_productId_idx" ON "CollectionMember"("productId");

-- CreateIndex
CREATE INDEX "Product_liveLadderId_idx" ON "Product"("liveLadderId");

-- CreateIndex
CREATE INDEX "Product_styleCode_idx" ON "Product"("styleCode");

-- CreateIndex
CREATE INDEX "Product_leadId_idx" ON "Product"("leadId");

-- CreateIndex
CREATE INDEX "Product_type_idx" ON "Product"("type");

-- CreateIndex
CREATE INDEX "Product_vendor_idx" ON "Product"("vendor");

-- CreateIndex
CREATE INDEX "Product_tags_idx" ON "Product" USING GIN ("tags");

-- AddForeignKey
ALTER TABLE "Product" ADD CONSTRAINT "Product_styleCode_fkey" FOREIGN KEY ("styleCode") REFERENCES "Style"("code") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Product" ADD CONSTRAINT "Product_leadId_fkey" FOREIGN KEY ("leadId") REFERENCES "Product"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CollectionMember" ADD CONSTRAINT "CollectionMember_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "Collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CollectionMember" ADD CONSTRAINT "CollectionMember_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Product" ADD CONSTRAINT "Product_lead_within_style"
  CHECK ("leadId" IS NULL OR ("styleCode" IS NOT NULL AND "leadId" <> id));
