import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  Kind,
  type SelectionSetNode,
  visit,
} from 'graphql';
import { overLimit } from './over-limit.ts';

export const SHAPE_LIMITS = { depth: 20, aliases: 500, fields: 10_000, comparisons: 100_000 } as const;

interface Place {
  /** The response keys from the root down. */
  readonly path: string;
  readonly depth: number;
  /** The fragments around it; an inline one has no name. */
  readonly fragments: readonly string[];
}

export function fragmentsOf(document: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = document.definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

function weightOf(field: FieldNode): number {
  let nodes = 1;
  for (const argument of field.arguments ?? []) {
    visit(argument, {
      enter: (node) => void (nodes += node.kind === Kind.STRING ? 1 + node.value.length / 100 : 1),
    });
  }
  return nodes;
}

/** Walks a document with its fragments spread out, and stops at the first limit that it passes. */
class ShapeCheck {
  readonly #fragments: Map<string, FragmentDefinitionNode>;
  readonly #walked = new Set<SelectionSetNode>();
  readonly #repeats = new Map<string, { count: number; weight: number }>();
  #fields = 0;
  #aliases = 0;
  #comparisons = 0;

  constructor(private readonly document: DocumentNode) {
    this.#fragments = fragmentsOf(document);
  }

  run(): void {
    const operations = this.document.definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION);
    const fragments = this.document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
    // Validation also examines fragments that nothing uses.
    [...operations, ...fragments].forEach(({ selectionSet }, index) => {
      if (!this.#walked.has(selectionSet))
        this.#walk(selectionSet, { path: String(index), depth: 1, fragments: [] });
    });
  }

  #walk(set: SelectionSetNode, place: Place): void {
    if (Math.max(place.depth, place.fragments.length) > SHAPE_LIMITS.depth) {
      throw overLimit('depth', `The operation is nested past the depth limit of ${SHAPE_LIMITS.depth}.`);
    }
    this.#walked.add(set);
    for (const selection of set.selections) {
      if (selection.kind === Kind.FIELD) {
        this.#field(selection, place);
        continue;
      }
      const name = selection.kind === Kind.FRAGMENT_SPREAD ? selection.name.value : '';
      const inner = selection.kind === Kind.FRAGMENT_SPREAD ? this.#fragments.get(name) : selection;
      this.#count(`${place.path}...`, 1, place);
      // Validation reports a cycle or an unknown fragment.
      if (!inner || (name && place.fragments.includes(name))) continue;
      this.#walk(inner.selectionSet, { ...place, fragments: [...place.fragments, name] });
    }
  }

  #field(field: FieldNode, place: Place): void {
    if (field.alias && ++this.#aliases > SHAPE_LIMITS.aliases) {
      throw overLimit('aliases', `The operation has more than the limit of ${SHAPE_LIMITS.aliases} aliases.`);
    }
    const path = `${place.path}.${(field.alias ?? field.name).value.slice(0, 100)}`;
    this.#count(path, weightOf(field), place);
    if (field.selectionSet) this.#walk(field.selectionSet, { ...place, path, depth: place.depth + 1 });
  }

  /** Validation compares every two selections of one name with their arguments, again for each enclosing fragment. */
  #count(path: string, weight: number, place: Place): void {
    const before = this.#repeats.get(path) ?? { count: 0, weight: 0 };
    this.#repeats.set(path, { count: before.count + 1, weight: before.weight + weight });
    this.#comparisons += (before.weight + before.count * weight) * (place.fragments.length + 1);
    this.#fields += Math.max(1, weight / 20);
    if (this.#fields > SHAPE_LIMITS.fields) {
      throw overLimit('size', `The operation has more than the limit of ${SHAPE_LIMITS.fields} fields.`);
    }
    if (this.#comparisons > SHAPE_LIMITS.comparisons) {
      throw overLimit('size', 'The operation repeats the same fields or fragments too many times.');
    }
  }
}

/** Comes before validation, whose time grows with the square of some of these sizes. */
export function checkShape(document: DocumentNode): void {
  new ShapeCheck(document).run();
}
