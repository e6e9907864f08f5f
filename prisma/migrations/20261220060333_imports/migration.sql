-- CreateEnum
CREATE TYPE "ImportedSaleKind" AS ENUM ('ORDER_LINE', 'LINE', 'PERIOD', 'NUMBERED_PERIOD');

-- CreateTable
CREATE TABLE "Upload" (
    "id" TEXT NOT NULL,
    "size" INTEGER,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Upload_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "UploadChunk" (
    "uploadId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "UploadChunk_pkey" PRIMARY KEY ("uploadId","position")
);

-- CreateTable
CREATE TABLE "ImportedSale" (
    "productId" TEXT NOT NULL,
    "kind" "ImportedSaleKind" NOT NULL,
    "day" INTEGER NOT NULL,
    "reference" BIGINT NOT NULL,
    "occurrence" INTEGER NOT NULL,
    "currency" TEXT NOT NULL,
    "price" DOUBLE PRECISION,
    "units" DOUBLE PRECISION NOT NULL,
    "soldOut" BOOLEAN NOT NULL,

    CONSTRAINT "ImportedSale_pkey" PRIMARY KEY ("productId","kind","day","reference","occurrence")
);

-- CreateTable
CREATE TABLE "ImportedSpan" (
    "productId" TEXT NOT NULL,
    "firstDay" INTEGER NOT NULL,
    "lastDay" INTEGER NOT NULL,

    CONSTRAINT "ImportedSpan_pkey" PRIMARY KEY ("productId","firstDay","lastDay")
);

-- CreateTable
CREATE TABLE "ShopifyVariant" (
    "productId" TEXT NOT NULL,
    "handle" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "sku" TEXT NOT NULL,
    "optionNames" TEXT[],
    "optionValues" TEXT[],

    CONSTRAINT "ShopifyVariant_pkey" PRIMARY KEY ("productId")
);

-- CreateIndex
CREATE INDEX "Upload_expiresAt_idx" ON "Upload"("expiresAt");

-- AddForeignKey
ALTER TABLE "UploadChunk" ADD CONSTRAINT "UploadChunk_uploadId_fkey" FOREIGN KEY ("uploadId") REFERENCES "Upload"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ImportedSale" ADD CONSTRAINT "ImportedSale_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ImportedSpan" ADD CONSTRAINT "ImportedSpan_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ShopifyVariant" ADD CONSTRAINT "ShopifyVariant_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;
