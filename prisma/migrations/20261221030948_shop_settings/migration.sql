-- CreateTable
CREATE TABLE "ShopSettings" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "timeZone" TEXT,
    "closeSeasonsAtEnd" BOOLEAN NOT NULL DEFAULT false,
    "keepLaddersDays" INTEGER,
    "keepLogsDays" INTEGER,
    "keepAuditDays" INTEGER,
    "sequenceOffset" INTEGER NOT NULL DEFAULT 0,
    "pricesAnnouncedUpTo" TEXT,

    CONSTRAINT "ShopSettings_pkey" PRIMARY KEY ("id")
);

ALTER TABLE "ShopSettings" ADD CONSTRAINT "ShopSettings_one_row" CHECK (id = 1);
INSERT INTO "ShopSettings" DEFAULT VALUES;

-- Receivers keep the price with the highest sequence, and a restore winds the sequences back. The clock is the
-- one thing that it does not wind back; `highest_sent` helps where the replaced data could still be read.
CREATE FUNCTION note_restore(highest_sent integer DEFAULT 0) RETURNS void LANGUAGE sql AS $$
  UPDATE "ShopSettings" SET "pricesAnnouncedUpTo" = '',
    "sequenceOffset" = greatest("sequenceOffset" + 1, highest_sent, extract(epoch FROM now() - timestamptz '2026-01-01Z')::int)
$$;

-- Audit entries stay unchangeable, and can be deleted only by the transaction that prunes them.
DROP TRIGGER "AuditEntry_append_only" ON "AuditEntry";
CREATE TRIGGER "AuditEntry_immutable" BEFORE UPDATE ON "AuditEntry" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER "AuditEntry_kept" BEFORE DELETE ON "AuditEntry" FOR EACH ROW
  WHEN (current_setting('rungs.pruning', true) IS DISTINCT FROM 'on') EXECUTE FUNCTION refuse_change();
