import type { Locale } from '../messages/locale.js';

/** French messages. The translation is model-written. */
export const fr: Locale = {
  tag: 'fr',
  messages: {
    unnamed: 'Valeur',
    notNull: 'Renseignez le champ « {PropertyName} ».',
    null: 'Laissez le champ « {PropertyName} » vide.',
    notEmpty: 'Renseignez le champ « {PropertyName} ».',
    'notEmpty.list': 'Indiquez au moins un élément dans « {PropertyName} ».',
    empty: 'Laissez le champ « {PropertyName} » vide.',
    checked: 'Cochez la case « {PropertyName} ».',
    length:
      'Saisissez de {MinLength} à {MaxLength} {MaxLength|one=caractère|other=caractères} dans « {PropertyName} ».',
    exactLength:
      'Saisissez exactement {MaxLength} {MaxLength|one=caractère|other=caractères} dans « {PropertyName} ».',
    minimumLength:
      'Saisissez au moins {MinLength} {MinLength|one=caractère|other=caractères} dans « {PropertyName} ».',
    maximumLength:
      'Saisissez au plus {MaxLength} {MaxLength|one=caractère|other=caractères} dans « {PropertyName} ».',
    minimumCount:
      'Indiquez au moins {MinCount} {MinCount|one=élément|other=éléments} dans « {PropertyName} ».',
    maximumCount:
      'Indiquez au plus {MaxCount} {MaxCount|one=élément|other=éléments} dans « {PropertyName} ».',
    equal: 'Le champ « {PropertyName} » n’accepte que la valeur {ComparisonValue}.',
    equalField: 'Les champs « {PropertyName} » et « {ComparisonProperty} » doivent être identiques.',
    notEqual: 'Le champ « {PropertyName} » n’accepte pas la valeur {ComparisonValue}.',
    notEqualField: 'Les champs « {PropertyName} » et « {ComparisonProperty} » doivent être différents.',
    lessThan: 'Indiquez dans « {PropertyName} » une valeur inférieure à {ComparisonValue}.',
    lessThanOrEqualTo: 'Le maximum pour « {PropertyName} » est {ComparisonValue}.',
    greaterThan: 'Indiquez dans « {PropertyName} » une valeur supérieure à {ComparisonValue}.',
    greaterThanOrEqualTo: 'Le minimum pour « {PropertyName} » est {ComparisonValue}.',
    before: 'Indiquez dans « {PropertyName} » une date antérieure au {ComparisonValue}.',
    onOrBefore: 'Indiquez dans « {PropertyName} » le {ComparisonValue} au plus tard.',
    after: 'Indiquez dans « {PropertyName} » une date postérieure au {ComparisonValue}.',
    onOrAfter: 'Indiquez dans « {PropertyName} » le {ComparisonValue} au plus tôt.',
    'lessThan.time': 'Indiquez dans « {PropertyName} » une valeur antérieure à {ComparisonValue}.',
    'lessThanOrEqualTo.time': 'Indiquez dans « {PropertyName} » {ComparisonValue} au plus tard.',
    'greaterThan.time': 'Indiquez dans « {PropertyName} » une valeur postérieure à {ComparisonValue}.',
    'greaterThanOrEqualTo.time': 'Indiquez dans « {PropertyName} » {ComparisonValue} au plus tôt.',
    inclusiveBetween: 'Indiquez dans « {PropertyName} » une valeur allant de {From} à {To}.',
    exclusiveBetween: 'Indiquez dans « {PropertyName} » une valeur supérieure à {From} et inférieure à {To}.',
    'exclusiveBetween.time':
      'Indiquez dans « {PropertyName} » une valeur postérieure à {From} et antérieure à {To}.',
    matches: 'Vérifiez le format du champ « {PropertyName} ».',
    emailAddress: 'Saisissez dans « {PropertyName} » une adresse comme nom@example.com.',
    creditCard: 'Saisissez dans « {PropertyName} » un numéro de carte valide.',
    url: 'Saisissez dans « {PropertyName} » une adresse comme https://example.com.',
    oneOf: 'Choisissez l’une des options proposées pour « {PropertyName} ».',
    isInEnum: 'Choisissez l’une des options proposées pour « {PropertyName} ».',
    isEnumName: 'Choisissez l’une des options proposées pour « {PropertyName} ».',
    integer: 'Saisissez un nombre entier dans « {PropertyName} ».',
    precisionScale:
      'Le champ « {PropertyName} » accepte au plus {ExpectedDigits} {ExpectedDigits|one=chiffre|other=chiffres} avant le séparateur décimal et {ExpectedScale} après.',
    unique: 'Cette valeur de « {PropertyName} » figure déjà dans la liste.',
    maximumFileSize: 'Le fichier « {FileName} » est trop volumineux. La limite est de {MaxSize} {SizeUnit}.',
    fileType: 'Le type du fichier « {FileName} » n’est pas accepté. Types acceptés : {FileTypes}.',
    must: 'Vérifiez le champ « {PropertyName} ».',
    mustAsync: 'Vérifiez le champ « {PropertyName} ».',
    notANumber:
      'Saisissez dans « {PropertyName} » un nombre comme 1234.5, avec un point au lieu de la virgule.',
    notADate: 'Saisissez dans « {PropertyName} » une date comme 2026-03-31.',
    'notADate.picker': 'Indiquez dans « {PropertyName} » une date complète et valide.',
    numberLike: 'Saisissez dans « {PropertyName} » un nombre comme {Example}.',
    dateLike: 'Saisissez dans « {PropertyName} » une date comme {Example}.',
    formLike: 'Saisissez dans « {PropertyName} » une valeur de la forme {Example}.',
    invalidType: 'Le champ « {PropertyName} » n’accepte pas ce type de valeur.',
    unknownVariant: 'Choisissez l’une des options proposées pour « {PropertyName} ».',
    tooDeep:
      'Le champ « {PropertyName} » est imbriqué sur plus de {MaxDepth} {MaxDepth|one=niveau|other=niveaux}.',
    tooLarge: 'Indiquez au plus {MaxCount} {MaxCount|one=élément|other=éléments} dans « {PropertyName} ».',
  },
};
