-- AlterTable
ALTER TABLE "Connection" ADD COLUMN     "ordersReadAt" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "Order" ADD COLUMN     "reference" BIGINT;

-- AlterTable
ALTER TABLE "ProductLink" DROP COLUMN "ours",
DROP COLUMN "styleCode";
