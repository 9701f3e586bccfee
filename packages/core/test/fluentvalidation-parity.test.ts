// Each expected list is what FluentValidation 12.2.0 returned for the same rules and value.
import { validator } from '@polyvalid/core';
import { describe, expect, test } from 'vitest';

const person = {
  name: 'ok',
  email: 'ok',
  boss: { name: 'ok', email: 'ok', boss: null },
  staff: [null, { name: 'ok', email: 'ok' }],
  tags: ['ok', 'no'],
};

const yes = () => true;
const no = () => false;
const yesLater = () => Promise.resolve(true);
const noLater = () => Promise.resolve(false);
const isOk = (text) => text === 'ok';
const fails = (label) => (rule) => rule.must(no).withMessage(label);

/** The failures for `person`, in order, each as its property name and message. */
async function run(define, options) {
  const { errors } = await validator(define).validateAsync(person, options);
  return errors.map((error) => `${error.propertyName}: ${error.errorMessage}`);
}

describe('cascade', () => {
  test('failures come in declaration order', async () => {
    const rules = (v) => {
      v.ruleFor('email').use(fails('B'));
      v.ruleFor('name').use(fails('A')).use(fails('C'));
    };
    expect(await run(rules)).toEqual(['email: B', 'name: A', 'name: C']);
  });

  test('a chain that stops leaves later rules running', async () => {
    const rules = (v) => {
      v.ruleFor('name').cascade('stop').must(yes).use(fails('A')).use(fails('B'));
      v.ruleFor('email').use(fails('C'));
    };
    expect(await run(rules)).toEqual(['name: A', 'email: C']);
  });

  test("a chain's own mode overrides the validator's", async () => {
    const rules = (v) => {
      v.ruleLevelCascadeMode = 'stop';
      v.ruleFor('name').use(fails('A')).use(fails('B'));
      v.ruleFor('email').cascade('continue').use(fails('C')).use(fails('D'));
    };
    expect(await run(rules)).toEqual(['name: A', 'email: C', 'email: D']);
  });

  test('a class-level stop finishes the failing chain', async () => {
    const rules = (v) => {
      v.classLevelCascadeMode = 'stop';
      v.ruleFor('name').use(fails('A')).use(fails('B'));
      v.ruleFor('email').use(fails('C'));
    };
    expect(await run(rules)).toEqual(['name: A', 'name: B']);
  });

  test('a class-level stop applies inside a block', async () => {
    const rules = (v) => {
      v.classLevelCascadeMode = 'stop';
      v.when(yes, () => {
        v.ruleFor('name').use(fails('A'));
        v.ruleFor('email').use(fails('B'));
      });
      v.ruleFor('boss').use(fails('C'));
    };
    expect(await run(rules)).toEqual(['name: A']);
  });

  test('a child does not inherit a class-level stop', async () => {
    const rules = (v) => {
      v.classLevelCascadeMode = 'stop';
      v.ruleFor('boss').setValidator(
        validator((child) => {
          child.ruleFor('name').use(fails('A'));
          child.ruleFor('email').use(fails('B'));
        }),
      );
      v.ruleFor('email').use(fails('C'));
    };
    expect(await run(rules)).toEqual(['boss.name: A', 'boss.email: B']);
  });

  test('childRules do not inherit a rule-level stop', async () => {
    const rules = (v) => {
      v.ruleLevelCascadeMode = 'stop';
      v.ruleFor('boss').childRules((child) => child.ruleFor('name').use(fails('A')).use(fails('B')));
    };
    expect(await run(rules)).toEqual(['boss.name: A', 'boss.name: B']);
  });

  test("a child's failure stops its parent's chain", async () => {
    const rules = (v) =>
      v
        .ruleFor('boss')
        .cascade('stop')
        .setValidator(validator((child) => child.ruleFor('name').use(fails('A'))))
        .use(fails('B'));
    expect(await run(rules)).toEqual(['boss.name: A']);
  });
});

describe('conditions', () => {
  test('a trailing when covers the chain so far', async () => {
    const rules = (v) => v.ruleFor('name').use(fails('A')).use(fails('B')).when(no).use(fails('C'));
    expect(await run(rules)).toEqual(['name: C']);
  });

  test("'current' covers only the last check", async () => {
    const rules = (v) => v.ruleFor('name').use(fails('A')).use(fails('B')).when(no, 'current');
    expect(await run(rules)).toEqual(['name: A']);
  });

  test('two conditions must both hold', async () => {
    const rules = (v) => v.ruleFor('name').use(fails('A')).when(no).use(fails('B')).when(yes);
    expect(await run(rules)).toEqual(['name: B']);
  });

  test('unless is the opposite of when', async () => {
    const rules = (v) => {
      v.ruleFor('name').use(fails('A')).unless(yes);
      v.ruleFor('email').use(fails('B')).unless(no);
    };
    expect(await run(rules)).toEqual(['email: B']);
  });

  test('otherwise runs in its place among the rules', async () => {
    const rules = (v) => {
      v.when(no, () => v.ruleFor('name').use(fails('A'))).otherwise(() => v.ruleFor('email').use(fails('B')));
      v.ruleFor('boss').use(fails('C'));
    };
    expect(await run(rules)).toEqual(['email: B', 'boss: C']);
  });

  test('blocks nest', async () => {
    const rules = (v) =>
      v.when(yes, () => {
        v.unless(yes, () => v.ruleFor('name').use(fails('A'))).otherwise(() =>
          v.ruleFor('email').use(fails('B')),
        );
        v.ruleFor('boss').use(fails('C'));
      });
    expect(await run(rules)).toEqual(['email: B', 'boss: C']);
  });

  test('async checks and conditions keep their place', async () => {
    const rules = (v) => {
      v.ruleFor('name').mustAsync(noLater).withMessage('A').use(fails('B'));
      v.whenAsync(yesLater, () => v.ruleFor('email').use(fails('C')));
      v.ruleFor('boss').use(fails('D'));
    };
    expect(await run(rules)).toEqual(['name: A', 'name: B', 'email: C', 'boss: D']);
  });
});

describe('dependent rules', () => {
  test('they run before the next rule', async () => {
    const rules = (v) => {
      v.ruleFor('name')
        .must(yes)
        .dependentRules(() => v.ruleFor('email').use(fails('B')));
      v.ruleFor('boss').use(fails('C'));
    };
    expect(await run(rules)).toEqual(['email: B', 'boss: C']);
  });

  test('a failure later in the chain blocks them', async () => {
    const rules = (v) =>
      v
        .ruleFor('name')
        .must(yes)
        .dependentRules(() => v.ruleFor('email').use(fails('B')))
        .use(fails('A'));
    expect(await run(rules)).toEqual(['name: A']);
  });

  test("another rule's failure does not block them", async () => {
    const rules = (v) => {
      v.ruleFor('name').use(fails('A'));
      v.ruleFor('name')
        .must(yes)
        .dependentRules(() => v.ruleFor('email').use(fails('B')));
    };
    expect(await run(rules)).toEqual(['name: A', 'email: B']);
  });

  test("a child's failure blocks them", async () => {
    const rules = (v) =>
      v
        .ruleFor('boss')
        .setValidator(validator((child) => child.ruleFor('name').use(fails('A'))))
        .dependentRules(() => v.ruleFor('email').use(fails('B')));
    expect(await run(rules)).toEqual(['boss.name: A']);
  });

  test("an element's failure blocks them", async () => {
    const rules = (v) =>
      v
        .ruleForEach('tags')
        .must(isOk)
        .withMessage('A')
        .dependentRules(() => v.ruleFor('email').use(fails('B')));
    expect(await run(rules)).toEqual(['tags[1]: A']);
  });

  test('a when before them does not cover them', async () => {
    const rules = (v) =>
      v
        .ruleFor('name')
        .use(fails('A'))
        .when(no)
        .dependentRules(() => v.ruleFor('email').use(fails('B')));
    expect(await run(rules)).toEqual(['email: B']);
  });

  test('a when after them covers them', async () => {
    const rules = (v) => {
      v.ruleFor('name')
        .must(yes)
        .dependentRules(() => v.ruleFor('email').use(fails('B')))
        .when(no);
      v.ruleFor('boss').use(fails('C'));
    };
    expect(await run(rules)).toEqual(['boss: C']);
  });

  test("a 'current' when after them does not cover them", async () => {
    const rules = (v) =>
      v
        .ruleFor('name')
        .use(fails('A'))
        .dependentRules(() => v.ruleFor('email').use(fails('B')))
        .when(no, 'current');
    expect(await run(rules)).toEqual(['email: B']);
  });

  test('a class-level stop does not apply among them', async () => {
    const rules = (v) => {
      v.classLevelCascadeMode = 'stop';
      v.ruleFor('name')
        .must(yes)
        .dependentRules(() => {
          v.ruleFor('name').use(fails('A'));
          v.ruleFor('email').use(fails('B'));
        });
      v.ruleFor('boss').use(fails('C'));
    };
    expect(await run(rules)).toEqual(['name: A', 'email: B']);
  });
});

describe('children and include', () => {
  test('included rules run in place, with no prefix', async () => {
    const rules = (v) => {
      v.ruleFor('boss').use(fails('C'));
      v.include(
        validator((base) => {
          base.ruleFor('name').use(fails('A'));
          base.ruleFor('email').use(fails('B'));
        }),
      );
      v.ruleFor('boss').use(fails('D'));
    };
    expect(await run(rules)).toEqual(['boss: C', 'name: A', 'email: B', 'boss: D']);
  });

  test('a class-level stop treats an include as one rule', async () => {
    const rules = (v) => {
      v.classLevelCascadeMode = 'stop';
      v.include(
        validator((base) => {
          base.ruleFor('name').use(fails('A'));
          base.ruleFor('email').use(fails('B'));
        }),
      );
      v.ruleFor('boss').use(fails('C'));
    };
    expect(await run(rules)).toEqual(['name: A', 'email: B']);
  });

  test("an included validator's stop counts only its own failures", async () => {
    const rules = (v) => {
      v.ruleFor('boss').use(fails('C'));
      v.include(
        validator((base) => {
          base.classLevelCascadeMode = 'stop';
          base.ruleFor('name').use(fails('A'));
          base.ruleFor('email').use(fails('B'));
        }),
      );
    };
    expect(await run(rules)).toEqual(['boss: C', 'name: A']);
  });

  test('a validator on the whole object adds no prefix', async () => {
    const rules = (v) =>
      v
        .ruleFor((x) => x)
        .setValidator(validator((child) => child.ruleFor('name').use(fails('A'))))
        .use(fails('B'));
    expect(await run(rules)).toEqual(['name: A', ': B']);
  });

  test('a null child is skipped', async () => {
    const rules = (v) =>
      v.ruleFor('boss').childRules((child) => {
        child.ruleFor('boss').setValidator(validator((inner) => inner.ruleFor('name').use(fails('A'))));
        child.ruleFor('email').use(fails('B'));
      });
    expect(await run(rules)).toEqual(['boss.email: B']);
  });

  test('an overridden name prefixes the failures of a child', async () => {
    const rules = (v) =>
      v
        .ruleFor('boss')
        .setValidator(validator((child) => child.ruleFor('name').use(fails('A'))))
        .overridePropertyName('other');
    expect(await run(rules)).toEqual(['other.name: A']);
  });

  test('custom reports on a sibling under the same prefix', async () => {
    const rules = (v) =>
      v.ruleFor('boss').childRules((child) =>
        child
          .ruleFor('name')
          .custom((_, ctx) => ctx.addFailure('A'))
          .custom((_, ctx) => ctx.addFailure('email', 'B')),
      );
    expect(await run(rules)).toEqual(['boss.name: A', 'boss.email: B']);
  });

  test('preValidate reports before the rules', async () => {
    const rules = (v) => {
      v.preValidate = (_, ctx) => {
        ctx.addFailure('name', 'pre');
        return true;
      };
      v.ruleFor('email').use(fails('B'));
    };
    expect(await run(rules)).toEqual(['name: pre', 'email: B']);
  });

  test("a child's preValidate skips only that child", async () => {
    const rules = (v) => {
      v.ruleFor('boss').setValidator(
        validator((child) => {
          child.preValidate = (_, ctx) => {
            ctx.addFailure('name', 'pre');
            return false;
          };
          child.ruleFor('email').use(fails('B'));
        }),
      );
      v.ruleFor('email').use(fails('C'));
    };
    expect(await run(rules)).toEqual(['boss.name: pre', 'email: C']);
  });
});

describe('lists', () => {
  test('each element gets every check before the next element', async () => {
    const rules = (v) => v.ruleForEach('tags').use(fails('A')).use(fails('B'));
    expect(await run(rules)).toEqual(['tags[0]: A', 'tags[0]: B', 'tags[1]: A', 'tags[1]: B']);
  });

  test('a stop ends the whole list', async () => {
    const rules = (v) => v.ruleForEach('tags').cascade('stop').use(fails('A')).use(fails('B'));
    expect(await run(rules)).toEqual(['tags[0]: A']);
  });

  test("ruleForEach takes the validator's rule-level stop", async () => {
    const rules = (v) => {
      v.ruleLevelCascadeMode = 'stop';
      v.ruleForEach('tags').use(fails('A')).use(fails('B'));
    };
    expect(await run(rules)).toEqual(['tags[0]: A']);
  });

  test("forEach does not take the validator's rule-level stop", async () => {
    const rules = (v) => {
      v.ruleLevelCascadeMode = 'stop';
      v.ruleFor('tags').forEach((tag) => tag.use(fails('A')).use(fails('B')));
    };
    expect(await run(rules)).toEqual(['tags[0]: A', 'tags[0]: B', 'tags[1]: A', 'tags[1]: B']);
  });

  test('forEach runs in its place in the chain', async () => {
    const rules = (v) =>
      v
        .ruleFor('tags')
        .use(fails('A'))
        .forEach((tag) => tag.use(fails('B')))
        .use(fails('C'));
    expect(await run(rules)).toEqual(['tags: A', 'tags[0]: B', 'tags[1]: B', 'tags: C']);
  });

  test('where keeps the original index', async () => {
    const rules = (v) =>
      v
        .ruleForEach('tags')
        .where((tag) => tag !== 'ok')
        .use(fails('A'));
    expect(await run(rules)).toEqual(['tags[1]: A']);
  });

  test('a null element is skipped by a child but not by must', async () => {
    const rules = (v) =>
      v
        .ruleForEach('staff')
        .setValidator(validator((child) => child.ruleFor('name').use(fails('A'))))
        .use(fails('B'));
    expect(await run(rules)).toEqual(['staff[0]: B', 'staff[1].name: A', 'staff[1]: B']);
  });

  test('an overridden name keeps the index', async () => {
    const rules = (v) => v.ruleForEach('tags').use(fails('A')).overridePropertyName('other');
    expect(await run(rules)).toEqual(['other[0]: A', 'other[1]: A']);
  });
});

describe('rule sets and properties', () => {
  test('only plain rules run by default', async () => {
    const rules = (v) => {
      v.ruleFor('name').use(fails('A'));
      v.ruleSet('create', () => v.ruleFor('email').use(fails('B')));
      v.ruleSet('update', () => v.ruleFor('boss').use(fails('C')));
    };
    expect(await run(rules)).toEqual(['name: A']);
  });

  test('a named set runs alone', async () => {
    const rules = (v) => {
      v.ruleFor('name').use(fails('A'));
      v.ruleSet('create', () => v.ruleFor('email').use(fails('B')));
      v.ruleSet('update', () => v.ruleFor('boss').use(fails('C')));
    };
    expect(await run(rules, { ruleSets: ['create'] })).toEqual(['email: B']);
  });

  test('sets run in declaration order', async () => {
    const rules = (v) => {
      v.ruleFor('name').use(fails('A'));
      v.ruleSet('create', () => v.ruleFor('email').use(fails('B')));
      v.ruleSet('update', () => v.ruleFor('boss').use(fails('C')));
    };
    expect(await run(rules, { ruleSets: ['update', 'default'] })).toEqual(['name: A', 'boss: C']);
  });

  test("'*' runs every rule", async () => {
    const rules = (v) => {
      v.ruleFor('name').use(fails('A'));
      v.ruleSet('create', () => v.ruleFor('email').use(fails('B')));
      v.ruleSet('update', () => v.ruleFor('boss').use(fails('C')));
    };
    expect(await run(rules, { ruleSets: ['*'] })).toEqual(['name: A', 'email: B', 'boss: C']);
  });

  test('a rule in two chosen sets runs once', async () => {
    const rules = (v) => v.ruleSet('create,update', () => v.ruleFor('name').use(fails('A')));
    expect(await run(rules, { ruleSets: ['create', 'update'] })).toEqual(['name: A']);
  });

  test('the inner of two nested sets decides', async () => {
    const rules = (v) =>
      v.ruleSet('create', () => {
        v.ruleFor('name').use(fails('A'));
        v.ruleSet('update', () => v.ruleFor('email').use(fails('B')));
      });
    expect(await run(rules, { ruleSets: ['create'] })).toEqual(['name: A']);
  });

  test("an included validator's sets are reached", async () => {
    const rules = (v) =>
      v.include(
        validator((base) => {
          base.ruleFor('name').use(fails('A'));
          base.ruleSet('create', () => base.ruleFor('email').use(fails('B')));
          base.ruleSet('update', () => base.ruleFor('boss').use(fails('C')));
        }),
      );
    expect(await run(rules, { ruleSets: ['create'] })).toEqual(['email: B']);
  });

  test('the preValidate of a child outside the chosen set reports nothing', async () => {
    const rules = (v) => {
      v.ruleFor('boss').setValidator(
        validator((child) => {
          child.preValidate = (_, ctx) => {
            ctx.addFailure('name', 'pre');
            return true;
          };
          child.ruleFor('name').use(fails('A'));
        }),
      );
      v.ruleSet('create', () => v.ruleFor('email').use(fails('B')));
    };
    expect(await run(rules, { ruleSets: ['create'] })).toEqual(['email: B']);
  });

  test('a chosen property brings its children', async () => {
    const rules = (v) => {
      v.ruleFor('name').use(fails('A'));
      v.ruleFor('boss').setValidator(
        validator((child) => {
          child.ruleFor('name').use(fails('A'));
          child.ruleFor('email').use(fails('B'));
        }),
      );
    };
    expect(await run(rules, { properties: ['boss'] })).toEqual(['boss.name: A', 'boss.email: B']);
  });

  test('a wildcard chooses a field of each element', async () => {
    const rules = (v) =>
      v.ruleForEach('staff').setValidator(
        validator((child) => {
          child.ruleFor('name').use(fails('A'));
          child.ruleFor('email').use(fails('B'));
        }),
      );
    expect(await run(rules, { properties: ['staff[].email'] })).toEqual(['staff[1].email: B']);
  });

  test('a rule that is left out takes its dependents with it', async () => {
    const rules = (v) => {
      v.ruleFor('name')
        .must(yes)
        .dependentRules(() => v.ruleFor('email').use(fails('B')));
      v.ruleFor('email').use(fails('C'));
    };
    expect(await run(rules, { properties: ['email'] })).toEqual(['email: C']);
  });
});
