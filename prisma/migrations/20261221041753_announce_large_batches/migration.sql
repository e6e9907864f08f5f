-- A batch of an import names its SKUs too, so that no process forgets a whole catalogue's prices for it.
CREATE OR REPLACE FUNCTION announce_products() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM changed OFFSET 10000) THEN
    PERFORM pg_notify('rungs_changes', 'product:');
  ELSE
    PERFORM pg_notify('rungs_changes', 'product:' || sku) FROM changed;
  END IF;
  RETURN NULL;
END $$;
