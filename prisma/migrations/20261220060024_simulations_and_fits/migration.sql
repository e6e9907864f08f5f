-- CreateTable
CREATE TABLE "DemandFit" (
    "id" TEXT NOT NULL,
    "productId" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "fit" JSONB NOT NULL,
    "history" JSON NOT NULL,
    "stockOutDays" DOUBLE PRECISION NOT NULL,
    "createdBy" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "DemandFit_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Simulation" (
    "id" TEXT NOT NULL,
    "ladderId" TEXT NOT NULL,
    "settings" JSONB NOT NULL,
    "result" JSON,
    "jobId" TEXT,
    "createdBy" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Simulation_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "DemandFit_productId_id_idx" ON "DemandFit"("productId", "id");

-- CreateIndex
CREATE INDEX "Simulation_ladderId_id_idx" ON "Simulation"("ladderId", "id");

-- AddForeignKey
ALTER TABLE "DemandFit" ADD CONSTRAINT "DemandFit_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Simulation" ADD CONSTRAINT "Simulation_ladderId_fkey" FOREIGN KEY ("ladderId") REFERENCES "Ladder"("id") ON DELETE CASCADE ON UPDATE CASCADE;
