import { expect, test } from 'vitest';
import { polymorphic, validator } from '../../src/index.js';
import { found } from '../failures.js';

class Item {
  name = '';
}
class Book extends Item {
  isbn = '';
}
class Film extends Item {
  minutes = 0;
}

interface Shelf {
  items: (Item | null)[];
}

const item = validator<Item>((v) => v.ruleFor((x) => x.name).notEmpty());
const book = validator<Book>((v) => v.ruleFor((x) => x.isbn).notEmpty());
const film = validator<Film>((v) => v.ruleFor((x) => x.minutes).greaterThan(0));
const anyItem = polymorphic<Item>().add(Film, film).add(Book, book).add(Item, item);
const shelf: Shelf = { items: [new Item(), null, new Film(), new Book()] };

test('by polymorphic', () => {
  const rules = validator<Shelf>((v) => v.ruleForEach((x) => x.items).setValidator(anyItem));
  expect(found(rules.validate(shelf))).toEqual([
    'items[0].name:notEmpty',
    'items[2].name:notEmpty',
    'items[2].minutes:greaterThan',
    'items[3].name:notEmpty',
    'items[3].isbn:notEmpty',
  ]);
});

test('by ofType', () => {
  const rules = validator<Shelf>((v) => {
    v.ruleForEach((x) => x.items).setValidator(item);
    v.ruleForEach((x) => x.items)
      .ofType(Book)
      .setValidator(book);
    v.ruleForEach((x) => x.items)
      .ofType(Film)
      .setValidator(film);
  });
  expect(found(rules.validate(shelf))).toEqual([
    'items[0].name:notEmpty',
    'items[2].name:notEmpty',
    'items[3].name:notEmpty',
    'items[3].isbn:notEmpty',
    'items[2].minutes:greaterThan',
  ]);
});

test('by ofType with a tag', () => {
  type Contact = { kind: 'sms'; to: string } | { kind: 'post' };
  const rules = validator<{ contacts: (Contact | null)[] }>((v) =>
    v
      .ruleForEach((x) => x.contacts)
      .ofType('kind', 'sms')
      .must((sms) => sms.to.length > 0),
  );
  expect(found(rules.validate({ contacts: [{ kind: 'post' }, null, { kind: 'sms', to: '' }] }))).toEqual([
    'contacts[2]:must',
  ]);
});

test('a null element fails when notNull comes first', () => {
  const rules = validator<Shelf>((v) =>
    v
      .ruleForEach((x) => x.items)
      .notNull()
      .ofType(Book)
      .setValidator(book),
  );
  expect(found(rules.validate(shelf))).toEqual(['items[1]:notNull', 'items[3].isbn:notEmpty']);
});
