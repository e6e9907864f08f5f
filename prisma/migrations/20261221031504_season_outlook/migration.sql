-- CreateTable
CREATE TABLE "SeasonOutlook" (
    "productId" TEXT NOT NULL,
    "ladderId" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "demandIndex" DOUBLE PRECISION,
    "revenue" DOUBLE PRECISION NOT NULL,
    "unitsLeft" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "SeasonOutlook_pkey" PRIMARY KEY ("productId")
);
