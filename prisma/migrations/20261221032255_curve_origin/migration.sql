-- AlterTable
ALTER TABLE "Scenario" ADD COLUMN     "curveSource" TEXT,
ADD COLUMN     "estimates" JSONB,
ADD COLUMN     "weakFit" BOOLEAN NOT NULL DEFAULT false;

-- A scenario that has a fit's traffic and curve came from that fit.
UPDATE "Scenario" s SET "curveSource" = 'OWN_SALES', "weakFit" = jsonb_array_length(f.fit->'warnings') > 0
FROM "DemandFit" f
WHERE f."productId" = s."productId"
  AND f.fit->'demand'->'curve' = s.plan->'market'->'curve'
  AND f.fit->'demand'->'arrivalsPerDay' = s.plan->'market'->'arrivalsPerDay';
