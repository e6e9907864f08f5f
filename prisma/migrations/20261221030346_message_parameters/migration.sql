-- AlterTable
ALTER TABLE "Job" ADD COLUMN     "errorParameters" JSONB;

-- AlterTable
ALTER TABLE "JobItem" ADD COLUMN     "parameters" JSONB;
