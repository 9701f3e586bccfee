// What a claim form should hold, in plain objects. It uses nothing of the packages.

export const STARTS = { part: { name: '', count: '', tags: [] }, work: { name: '', hours: '' } };
export const BILL_START = { zip: '' };

export const RECORDS = [
  { user: '', called: false, police: { ref: '' }, items: [] },
  {
    user: 'ada',
    called: true,
    police: { ref: 'r1' },
    bill: { zip: '123' },
    items: [
      { kind: 'part', name: 'nut', count: 2, tags: [{ label: 'x' }, { label: 'y' }] },
      { kind: 'work', name: 'fit', hours: 1.5 },
      { kind: 'part', name: 'bolt', count: 7, tags: [] },
    ],
  },
  { user: 'bob', called: false, police: { ref: '' }, items: [{ kind: 'work', name: 'saw', hours: 3 }] },
];

export const NEW_ITEMS = [
  { kind: 'part', name: '', count: '', tags: [{ label: '' }] },
  { kind: 'work', name: 'new', hours: 4 },
];

export const valueAt = (values, name) => name.split('.').reduce((value, key) => value?.[key], values);
export const amountOf = (item) => (item.kind === 'part' ? 'count' : 'hours');
const numberOf = (text) => (`${text}`.trim() === '' || Number.isNaN(+text) ? undefined : +text);

/** The same change that the list action of this name makes. `copy` makes a row like another. */
export function changeList(rows, action, [index, other], row, copy = structuredClone) {
  const changes = {
    append: () => rows.push(row),
    insert: () => rows.splice(index, 0, row),
    remove: () => rows.splice(index, 1),
    duplicate: () => rows.splice(index + 1, 0, copy(rows[index])),
    swap: () => ([rows[index], rows[other]] = [rows[other], rows[index]]),
    move: () => rows.splice(other, 0, ...rows.splice(index, 1)),
  };
  changes[action]();
}

export class Model {
  constructor(record) {
    this.load(record);
  }

  load(record) {
    this.loaded = record;
    this.values = structuredClone(record);
    this.forgetRemoved();
  }

  /** What was typed into a variant or an object that was then taken away is in neither a record nor a draft. */
  forgetRemoved() {
    this.otherVariants = new Map();
    this.removedBill = undefined;
  }

  set(name, value) {
    const keys = name.split('.');
    const last = keys.pop();
    keys.reduce((holder, key) => holder[key], this.values)[last] = structuredClone(value);
  }

  toggleBill() {
    if (!this.values.bill) return void (this.values.bill = this.removedBill ?? { ...BILL_START });
    this.removedBill = this.values.bill;
    delete this.values.bill;
  }

  /** The row stays the same object, by which it is known. */
  switchKind(index) {
    const item = this.values.items[index];
    const kind = item.kind === 'part' ? 'work' : 'part';
    const next = {
      ...(this.otherVariants.get(item) ?? structuredClone(STARTS[kind])),
      kind,
      name: item.name,
    };
    this.otherVariants.set(item, { ...item });
    for (const key of Object.keys(item)) delete item[key];
    Object.assign(item, next);
  }

  /** Each step's slug, and the names that it owns. */
  get steps() {
    return [
      { slug: 'who', owns: ['user', 'called', 'bill'] },
      ...(this.values.called ? [{ slug: 'police', owns: ['police'] }] : []),
      ...this.values.items.map((_, index) => ({ slug: `item-${index}`, owns: [`items.${index}`] })),
      { slug: 'review', owns: [] },
    ];
  }

  /** The names of the text inputs of a step. */
  inputsOf(slug) {
    if (slug === 'who') return this.values.bill ? ['user', 'bill.zip'] : ['user'];
    if (slug === 'police') return ['police.ref'];
    if (slug === 'review') return [];
    const row = slug.replace('item-', 'items.');
    const item = valueAt(this.values, row);
    const tags = (item.tags ?? []).map((_, index) => `tags.${index}.label`);
    return ['name', amountOf(item), ...tags].map((name) => `${row}.${name}`);
  }

  get badNames() {
    return this.steps
      .flatMap(({ slug }) => this.inputsOf(slug))
      .filter((name) => {
        const text = `${valueAt(this.values, name)}`.trim();
        if (/count|hours/.test(name)) return !(numberOf(text) > 0);
        return !text || (text === 'taken' && /user|name/.test(name));
      });
  }

  get total() {
    return this.values.items.reduce((sum, item) => sum + (numberOf(item[amountOf(item)]) ?? 0), 0);
  }

  /** What the handler should get. */
  get output() {
    const { police, ...rest } = this.values;
    const text = JSON.stringify(rest.called ? { ...rest, police } : rest);
    return JSON.parse(text, (key, value) => {
      if (key === 'count' || key === 'hours') return numberOf(value);
      return typeof value === 'string' ? value.trim() : value;
    });
  }
}
