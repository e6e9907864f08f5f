/** A value inside a message, which a screen can show in its own way: a day as a date, a field by its label. */
export interface MessageParameter {
  /** Its part in the sentence, such as `gain`. */
  name: string;
  /** MONEY, DAY, FIELD, POLICY or HINT. More may be added: leave the text of an unknown kind as it is. */
  kind: string;
  /** Major units, days from the season's start, a field's dotted path, or a policy kind. */
  value: string;
  /** Of MONEY, where the writer of the message knows it. */
  currency?: string;
  /** Its text is `message.slice(start, end)`. */
  start: number;
  end: number;
}

/** English that stands alone, and the values inside it. Messages stored by 0.1.0 have no parameters. */
export interface Message {
  message: string;
  parameters?: MessageParameter[];
}

export type Wording = Message | string;

export function toMessage(wording: Wording): Required<Message> {
  if (typeof wording === 'string') return { message: wording, parameters: [] };
  return { message: wording.message, parameters: wording.parameters ?? [] };
}

export function joinMessages(parts: readonly Wording[], separator = ' '): Required<Message> {
  let message = '';
  const parameters: MessageParameter[] = [];
  parts.map(toMessage).forEach((part, i) => {
    if (i > 0) message += separator;
    for (const each of part.parameters) {
      parameters.push({ ...each, start: each.start + message.length, end: each.end + message.length });
    }
    message += part.message;
  });
  return { message, parameters };
}

/** Writes a message: say`The price falls to ${describeAmount(1999, 'USD', 'price')} on ${describeDay(9)}.` */
export function say(texts: TemplateStringsArray, ...values: (Wording | number)[]): Required<Message> {
  const parts = values.map((value) => (typeof value === 'number' ? String(value) : value));
  return joinMessages(
    texts.flatMap((text, i) => [text, parts[i] ?? '']),
    '',
  );
}

/** "A", "A and B", "A, B, and C". */
export function listMessages(items: readonly Wording[]): Message {
  if (items.length <= 2) return joinMessages(items, ' and ');
  return joinMessages([joinMessages(items.slice(0, -1), ', '), ...items.slice(-1)], ', and ');
}

/** A text that is one parameter from end to end. */
export function parameter(text: string, about: Omit<MessageParameter, 'start' | 'end'>): Message {
  return { message: text, parameters: [{ ...about, start: 0, end: text.length }] };
}

/** An input by its path. `text` may include an article, which a screen replaces too: "a unitCost". */
export function inputField(path: string, text = path): Message {
  return parameter(text, { name: 'field', kind: 'FIELD', value: path });
}

export function policyKind(kind: string): Message {
  return parameter(kind, { name: 'policy', kind: 'POLICY', value: kind });
}

/** Words for programmers, which a screen with its own controls leaves out. */
export function hint(text: string): Message {
  return parameter(text, { name: 'hint', kind: 'HINT', value: text.trim() });
}

/** The message with each parameter put into other words. Where `reword` gives none, the parameter stays. */
export function rewordMessage(
  wording: Wording,
  reword: (parameter: MessageParameter) => Wording | undefined,
): Required<Message> {
  const { message, parameters } = toMessage(wording);
  const parts: Wording[] = [];
  let position = 0;
  for (const each of parameters) {
    parts.push(
      message.slice(position, each.start),
      reword(each) ?? parameter(message.slice(each.start, each.end), each),
    );
    position = each.end;
  }
  return joinMessages([...parts, message.slice(position)], '');
}
