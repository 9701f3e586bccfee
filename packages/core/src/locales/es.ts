import type { Locale } from '../messages/locale.js';

/** Spanish messages. The translation is model-written. */
export const es: Locale = {
  tag: 'es',
  messages: {
    unnamed: 'Valor',
    notNull: 'Complete el campo «{PropertyName}».',
    null: 'Deje en blanco el campo «{PropertyName}».',
    notEmpty: 'Complete el campo «{PropertyName}».',
    empty: 'Deje en blanco el campo «{PropertyName}».',
    length:
      'Escriba de {MinLength} a {MaxLength} {MaxLength|one=carácter|other=caracteres} en «{PropertyName}».',
    exactLength:
      'Escriba exactamente {MaxLength} {MaxLength|one=carácter|other=caracteres} en «{PropertyName}».',
    minimumLength:
      'Escriba al menos {MinLength} {MinLength|one=carácter|other=caracteres} en «{PropertyName}».',
    maximumLength:
      'Escriba como máximo {MaxLength} {MaxLength|one=carácter|other=caracteres} en «{PropertyName}».',
    minimumCount: 'Incluya al menos {MinCount} {MinCount|one=elemento|other=elementos} en «{PropertyName}».',
    maximumCount:
      'Incluya como máximo {MaxCount} {MaxCount|one=elemento|other=elementos} en «{PropertyName}».',
    equal: 'El campo «{PropertyName}» solo admite {ComparisonValue}.',
    equalField: 'Los campos «{PropertyName}» y «{ComparisonProperty}» deben coincidir.',
    notEqual: 'El campo «{PropertyName}» no admite {ComparisonValue}.',
    notEqualField: 'Los campos «{PropertyName}» y «{ComparisonProperty}» deben ser distintos.',
    lessThan: 'Indique en «{PropertyName}» un valor inferior a {ComparisonValue}.',
    lessThanOrEqualTo: 'El máximo para «{PropertyName}» es {ComparisonValue}.',
    greaterThan: 'Indique en «{PropertyName}» un valor superior a {ComparisonValue}.',
    greaterThanOrEqualTo: 'El mínimo para «{PropertyName}» es {ComparisonValue}.',
    before: 'Indique en «{PropertyName}» una fecha anterior al {ComparisonValue}.',
    onOrBefore: 'Indique en «{PropertyName}» el {ComparisonValue} o una fecha anterior.',
    after: 'Indique en «{PropertyName}» una fecha posterior al {ComparisonValue}.',
    onOrAfter: 'Indique en «{PropertyName}» el {ComparisonValue} o una fecha posterior.',
    inclusiveBetween: 'Indique en «{PropertyName}» un valor de {From} a {To}.',
    exclusiveBetween: 'Indique en «{PropertyName}» un valor superior a {From} e inferior a {To}.',
    matches: 'Revise el formato de «{PropertyName}».',
    emailAddress: 'Escriba en «{PropertyName}» una dirección como nombre@example.com.',
    creditCard: 'Escriba en «{PropertyName}» un número de tarjeta válido.',
    url: 'Escriba en «{PropertyName}» una dirección como https://example.com.',
    oneOf: 'Elija una de las opciones de «{PropertyName}».',
    isInEnum: 'Elija una de las opciones de «{PropertyName}».',
    isEnumName: 'Elija una de las opciones de «{PropertyName}».',
    integer: 'Escriba en «{PropertyName}» un número entero.',
    precisionScale:
      'El campo «{PropertyName}» admite hasta {ExpectedDigits} {ExpectedDigits|one=cifra entera|other=cifras enteras} y {ExpectedScale} {ExpectedScale|one=decimal|other=decimales}.',
    unique: 'Este valor de «{PropertyName}» ya está en la lista.',
    must: 'Revise el campo «{PropertyName}».',
    mustAsync: 'Revise el campo «{PropertyName}».',
    notANumber: 'Escriba en «{PropertyName}» un número como 1234.5, con punto decimal.',
    notADate: 'Escriba en «{PropertyName}» una fecha como 2026-03-31.',
    invalidType: 'El campo «{PropertyName}» no admite este tipo de valor.',
    unknownVariant: 'Elija una de las opciones de «{PropertyName}».',
    tooDeep:
      'El campo «{PropertyName}» está a más de {MaxDepth} {MaxDepth|one=nivel|other=niveles} de profundidad.',
    tooLarge: 'Incluya como máximo {MaxCount} {MaxCount|one=elemento|other=elementos} en «{PropertyName}».',
  },
};
