import { Field, InputType } from 'type-graphql';

@InputType({
  description: 'Headings, where detection needs help. An empty one says that the file has no such column.',
})
export class CatalogColumnsInput {
  @Field(() => [String], { nullable: true, description: 'Several are joined with a slash.' })
  sku?: string[] | null;

  @Field(() => String, { nullable: true, description: "The product's name." })
  title?: string | null;

  @Field(() => String, { nullable: true, description: 'The list price.' })
  price?: string | null;

  @Field(() => String, { nullable: true, description: 'Units on hand. "North + South" adds up two columns.' })
  stock?: string | null;

  @Field(() => String, { nullable: true, description: 'The unit cost.' })
  cost?: string | null;

  @Field(() => String, {
    nullable: true,
    description: "Where a row's stock is. A product's locations are added up.",
  })
  location?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'The code of the style whose price the product shares.',
  })
  style?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Tells apart products of one title that have no SKU. "Fit + Leg" joins two columns.',
  })
  variant?: string | null;

  @Field(() => String, { nullable: true, description: "The product's type." })
  type?: string | null;

  @Field(() => String, { nullable: true, description: 'Its vendor or brand.' })
  vendor?: string | null;

  @Field(() => String, { nullable: true, description: 'A list of tags.' })
  tags?: string | null;

  @Field(() => String, { nullable: true, description: 'A list of collections.' })
  collections?: string | null;

  @Field(() => String, { nullable: true, description: 'An ISO 4217 code for each row.' })
  currency?: string | null;
}

@InputType({
  description: 'Headings, where detection needs help. An empty one says that the file has no such column.',
})
export class SalesColumnsInput {
  @Field(() => [String], { nullable: true, description: 'Several are joined with a slash.' })
  sku?: string[] | null;

  @Field(() => String, { nullable: true, description: 'Names the products that the import creates.' })
  title?: string | null;

  @Field(() => String, { nullable: true, description: 'A date, or the number of a period.' })
  date?: string | null;

  @Field(() => String, { nullable: true, description: 'The year of a week or month number.' })
  year?: string | null;

  @Field(() => String, { nullable: true, description: 'The price of one unit.' })
  price?: string | null;

  @Field(() => String, {
    nullable: true,
    description:
      'Units sold; negative for a return. With none, and no revenue beside a price, each row is one unit. "North + South" adds up two columns.',
  })
  quantity?: string | null;

  @Field(() => String, {
    nullable: true,
    description:
      "The row's takings, in place of price or quantity. Beside both, it wins where they disagree.",
  })
  revenue?: string | null;

  @Field(() => String, { nullable: true, description: 'An amount off the whole line.' })
  discount?: string | null;

  @Field(() => String, { nullable: true, description: 'An amount off each unit.' })
  unitDiscount?: string | null;

  @Field(() => String, { nullable: true, description: 'A percentage off the price.' })
  discountPercent?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Where it is filled in, what one unit fetched in place of `price`.',
  })
  salePrice?: string | null;

  @Field(() => String, { nullable: true, description: 'Money given back for returns.' })
  refunds?: string | null;

  @Field(() => String, { nullable: true, description: 'With `title`, names a product that has no SKU.' })
  variant?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'An amount off the whole order, which is spread over its lines.',
  })
  orderDiscount?: string | null;

  @Field(() => String, { nullable: true, description: "What the order's goods cost after all discounts." })
  orderSubtotal?: string | null;

  @Field(() => String, {
    nullable: true,
    description: "The order's shipping, to tell its refund from one for goods.",
  })
  orderShipping?: string | null;

  @Field(() => String, { nullable: true, description: "The order's tax, which a refund may include." })
  orderTax?: string | null;

  @Field(() => String, { nullable: true, description: 'What was refunded of the whole order.' })
  orderRefund?: string | null;

  @Field(() => String, { nullable: true, description: 'Units returned, to take off the quantity.' })
  returns?: string | null;

  @Field(() => String, { nullable: true, description: 'Units on hand. Zero marks a stock-out.' })
  stock?: string | null;

  @Field(() => String, { nullable: true, description: 'Yes or no.' })
  inStock?: string | null;

  @Field(() => String, { nullable: true, description: "The order's number." })
  order?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Cancelled, voided, failed, expired and refunded orders are left out.',
  })
  status?: string | null;

  @Field(() => String, { nullable: true, description: 'A date or a yes for a cancelled order.' })
  cancelled?: string | null;

  @Field(() => String, { nullable: true, description: 'An ISO 4217 code for each row.' })
  currency?: string | null;
}
