import type { Locale } from '../messages/locale.js';

/** Italian messages. The translation is model-written. */
export const it: Locale = {
  tag: 'it',
  messages: {
    unnamed: 'Valore',
    notNull: 'Compila il campo «{PropertyName}».',
    null: 'Lascia vuoto il campo «{PropertyName}».',
    notEmpty: 'Compila il campo «{PropertyName}».',
    empty: 'Lascia vuoto il campo «{PropertyName}».',
    length:
      'Inserisci da {MinLength} a {MaxLength} {MaxLength|one=carattere|other=caratteri} in «{PropertyName}».',
    exactLength:
      'Inserisci esattamente {MaxLength} {MaxLength|one=carattere|other=caratteri} in «{PropertyName}».',
    minimumLength:
      'Inserisci almeno {MinLength} {MinLength|one=carattere|other=caratteri} in «{PropertyName}».',
    maximumLength:
      'Inserisci al massimo {MaxLength} {MaxLength|one=carattere|other=caratteri} in «{PropertyName}».',
    minimumCount: 'Indica almeno {MinCount} {MinCount|one=elemento|other=elementi} in «{PropertyName}».',
    maximumCount: 'Indica al massimo {MaxCount} {MaxCount|one=elemento|other=elementi} in «{PropertyName}».',
    equal: 'Il campo «{PropertyName}» accetta solo {ComparisonValue}.',
    equalField: 'I campi «{PropertyName}» e «{ComparisonProperty}» devono coincidere.',
    notEqual: 'Il campo «{PropertyName}» non accetta {ComparisonValue}.',
    notEqualField: 'I campi «{PropertyName}» e «{ComparisonProperty}» devono essere diversi.',
    lessThan: 'Indica in «{PropertyName}» un valore inferiore a {ComparisonValue}.',
    lessThanOrEqualTo: 'Il massimo per «{PropertyName}» è {ComparisonValue}.',
    greaterThan: 'Indica in «{PropertyName}» un valore superiore a {ComparisonValue}.',
    greaterThanOrEqualTo: 'Il minimo per «{PropertyName}» è {ComparisonValue}.',
    before: 'Indica in «{PropertyName}» una data precedente al giorno {ComparisonValue}.',
    onOrBefore: 'L’ultima data possibile per «{PropertyName}» è {ComparisonValue}.',
    after: 'Indica in «{PropertyName}» una data successiva al giorno {ComparisonValue}.',
    onOrAfter: 'La prima data possibile per «{PropertyName}» è {ComparisonValue}.',
    inclusiveBetween: 'Indica in «{PropertyName}» un valore da {From} a {To}.',
    exclusiveBetween: 'Indica in «{PropertyName}» un valore superiore a {From} e inferiore a {To}.',
    matches: 'Controlla il formato del campo «{PropertyName}».',
    emailAddress: 'Inserisci in «{PropertyName}» un indirizzo come nome@example.com.',
    creditCard: 'Inserisci in «{PropertyName}» un numero di carta valido.',
    url: 'Inserisci in «{PropertyName}» un indirizzo come https://example.com.',
    oneOf: 'Scegli una delle opzioni per «{PropertyName}».',
    isInEnum: 'Scegli una delle opzioni per «{PropertyName}».',
    isEnumName: 'Scegli una delle opzioni per «{PropertyName}».',
    integer: 'Inserisci un numero intero in «{PropertyName}».',
    precisionScale:
      'Il campo «{PropertyName}» accetta al massimo {ExpectedDigits} {ExpectedDigits|one=cifra intera|other=cifre intere} e {ExpectedScale} {ExpectedScale|one=decimale|other=decimali}.',
    unique: 'Questo valore di «{PropertyName}» è già nell’elenco.',
    must: 'Controlla il campo «{PropertyName}».',
    mustAsync: 'Controlla il campo «{PropertyName}».',
    notANumber: 'Inserisci in «{PropertyName}» un numero come 1234.5, con il punto al posto della virgola.',
    notADate: 'Inserisci in «{PropertyName}» una data come 2026-03-31.',
    invalidType: 'Il campo «{PropertyName}» non accetta questo tipo di valore.',
    unknownVariant: 'Scegli una delle opzioni per «{PropertyName}».',
    tooDeep:
      'Il campo «{PropertyName}» è annidato per più di {MaxDepth} {MaxDepth|one=livello|other=livelli}.',
    tooLarge: 'Indica al massimo {MaxCount} {MaxCount|one=elemento|other=elementi} in «{PropertyName}».',
  },
};
