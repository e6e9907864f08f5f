// The words that headings are made of, without accents. Each line gives the English, then what means the same.

/** English abbreviations and synonyms. */
export const SHORT_FORMS = `
  quantity: qty qnty qtys
  units: pcs pieces
  number: no nr num nbr
  average: avg ave mean
  amount: amt
  percent: pct percentage
  discount: disc discounts
  week: wk
  sku: skus
  reference: ref
  description: desc descr
  original: orig
  tax: vat gst taxes
  included: inc incl including
  excluded: ex exc excl excluding
  colour: color
  flavour: flavor`;

/** German, French, Spanish, Italian, Dutch and Portuguese, with some Swedish, Danish and Polish. */
export const TRANSLATIONS = `
  sku: ugs varenummer
  item: artikel art article articulo articolo artigo vare towar towaru
  items: articles articulos articoli artikelen artigos
  product: produkt produit producto prodotto produto produktu
  name: nom nombre nome naam namn navn nazwa bezeichnung designation libelle benaming denominacion
  title: titel titre titulo titolo
  description: beschreibung descripcion descrizione descricao omschrijving beschrijving
  number: nummer numero numer n
  code: codigo codice cod kod
  barcode: streepjescode strichcode barres barras barre
  reference: referencia referenz riferimento referentie rif
  variant: variante variantes variacion variazione variatie declinaison combinacion combinazione ausfuhrung uitvoering
  style: modell modele modelo modello
  colour: farbe couleur colore kleur cor farg
  size: große grosse groesse taille talla taglia maat tamanho storlek pointure
  flavour: geschmack sorte saveur sabor gusto smaak
  scent: duft parfum senteur aroma profumo geur
  price: preis preise prix precio prezzo prijs preco pris cena tarif tariffa
  selling price: vk pv
  retail price: pvp pvc
  unit price: pu stuckpreis stukprijs
  purchase price: ek pa
  rrp: uvp adviesprijs
  list: liste listen lista listino catalogue catalogo katalog catalogus
  regular: regularer regulare regular regulier reguliere regolare normal normale habituel pieno
  original: ursprunglicher origine initial originale oorspronkelijke
  promo: angebot aktion sonder reduzierter reduziert solde soldes reduit rebajado oferta scontato offerta actie
    aanbieding promocional promotionnel promozionale promocyjna
  unit: einzel unitaire unitario unitaria
  average: durchschnitt durchschnittlicher moyen moyenne medio promedio gemiddelde gem
  paid: bezahlt bezahlter gezahlt paye pagado pagato betaald betaalde pago
  cost: kosten cout coste costo custo kostprijs einstand revient
  purchase: einkauf achat compra acquisto inkoop aankoop kauf zakupu inkop
  discount: rabatt rabatte nachlass abschrift abschriften reduzierung remise remises reduction reductions rabais demarque
    descuento descuentos dto rebaja sconto sconti ribasso korting kortingen afprijzing desconto descontos rabat
  coupon: gutschein cupon buono
  percent: prozent pourcentage porcentaje percentuale procent percentagem
  rate: satz taux tasa aliquota
  sales: verkauf verkaufe vente ventes venta ventas vendita vendite verkoop verkopen venda vendas sprzedaz sprzedazy
    forsaljning salg
  sold: verkauft verkaufte vendu vendus vendue vendues vendido vendidos vendida vendidas venduto venduti venduta vendute
    verkocht verkochte sprzedane salda solgt
  units sold: absatz afzet abverkauf
  revenue: umsatz erlos erlose einnahmen ca chiffre affaires recette recettes ingresos facturacion recaudacion ricavi ricavo
    fatturato incasso incassi omzet opbrengst receita faturamento przychod omsattning omsætning
  amount: betrag montant importe importo bedrag kwota belopp
  value: wert valeur valor valore waarde wartosc
  total: gesamt summe totale totali totales totaux totaal totalt razem
  line: position positions ligne linea riga regel
  net: netto nette nettes nets neto netos neta netas netti liquido liquida liquidas
  gross: brutto brut brute brutes bruto bruta brutas lordo lorde
  tax: mwst ust steuer steuern tva taxe iva imp impuesto impuestos tasse imposte btw moms
  included: inkl incluido incluidos inclusa incluso incluse inclusief con
  excluded: exkl zzgl excluido excluidos esclusa escluso escluse exclusief hors sin
  tax included: ttc ivato
  tax excluded: ht
  quantity: menge anzahl anz quantite quantites qte cantidad cant quantita qta aantal hoeveelheid quantidade qtd antal ilosc
  units: stuck stueck stk stuckzahl einheiten unites unidades uds unid unita pezzi pz stuks eenheden sztuk szt
  stock: bestand lagerbestand lagermenge existencias existencia inventario inventaire giacenza giacenze scorte voorraad
    estoque lagersaldo stan
  available: verfugbar verfugbare verfugbarer disponible disponibles disponibile disponibili disponibilita beschikbaar
    beschikbare disponivel frei freier vrije libre
  balance: saldo
  current: aktuell aktuelle aktueller actuel actuelle actual attuale huidige atual
  new: neu neue neuer nouveau nouvelle nuevo nueva nuovo nuova nieuw nieuwe
  minimum: mindest melde minimo minima minimale seuil
  alert: alerte alerta avviso warnung
  reserved: reserviert reservierter reserve reservado impegnato gereserveerd
  opening: anfang inicial iniziale
  counted: gezahlte compte comptee contado contati geteld
  track: verfolgen verfolgung suivi suivre seguimiento controlar traccia bijhouden volgen
  manage: verwalten verwaltung fuhrung gerer gestion gestionar gestisci gestione beheren beheer
  location: lagerort standort filiale magasin entrepot depot emplacement almacen tienda ubicacion sucursal negozio sede
    deposito winkel filiaal vestiging locatie magazijn loja
  returns: retouren retoure ruckgaben ruckgabe rucksendungen retours retourneringen devoluciones resi reso devolucoes zwroty
  returned: retourniert retournierte zuruckgegeben zuruckgegebene retourne retournes retournee retournees devuelto devueltos
    devuelta devueltas rese geretourneerd
  refunds: erstattungen erstattung remboursements remboursement reembolsos rimborsi terugbetalingen
  order: bestell bestellung auftrag commande pedido ordine bestelling encomenda
  ordered: bestellt bestellte commandee commandes pedida ordinata besteld
  invoice: rechnung facture factura fattura factuur
  receipt: beleg bon kassenbon recibo scontrino kassabon
  transaction: transaktion transaccion transazione transactie
  ticket: billet entrada biglietto karte kaartje
  event: veranstaltung evenement evento
  status: statut etat estado stato
  cancelled: storniert storno annule annulee anulado annullato geannuleerd
  date: datum fecha data dato
  day: tag jour dia giorno dag
  week: woche kw kalenderwoche semaine semana settimana vecka uge tydzien
  month: monat mois mes mese maand manad
  year: jahr annee ano anno jaar
  period: zeitraum periode periodo
  currency: wahrung devise moneda divisa valuta moeda waluta
  category: kategorie warengruppe categorie categoria famille familia
  type: typ tipo
  brand: marke hersteller marque marca merk
  supplier: lieferant fournisseur proveedor fornitore leverancier
  collection: kollektion coleccion collezione collectie
  season: saison temporada stagione seizoen
  tags: schlagworter etiquettes etiquetas
  per: pro je par por`;

/** Articles and prepositions, which English headings do without. */
export const FILLERS =
  'der des von im de d du la le l en a del el los las di della dell degli dei da do van het';
