import type { Locale } from '../messages/locale.js';

/** Portuguese messages. The translation is model-written. */
export const pt: Locale = {
  tag: 'pt',
  messages: {
    unnamed: 'Valor',
    notNull: 'Preencha o campo “{PropertyName}”.',
    null: 'Deixe o campo “{PropertyName}” em branco.',
    notEmpty: 'Preencha o campo “{PropertyName}”.',
    empty: 'Deixe o campo “{PropertyName}” em branco.',
    length:
      'Escreva de {MinLength} a {MaxLength} {MaxLength|one=caractere|other=caracteres} em “{PropertyName}”.',
    exactLength:
      'Escreva exatamente {MaxLength} {MaxLength|one=caractere|other=caracteres} em “{PropertyName}”.',
    minimumLength:
      'Escreva pelo menos {MinLength} {MinLength|one=caractere|other=caracteres} em “{PropertyName}”.',
    maximumLength:
      'Escreva no máximo {MaxLength} {MaxLength|one=caractere|other=caracteres} em “{PropertyName}”.',
    minimumCount: 'Inclua pelo menos {MinCount} {MinCount|one=item|other=itens} em “{PropertyName}”.',
    maximumCount: 'Inclua no máximo {MaxCount} {MaxCount|one=item|other=itens} em “{PropertyName}”.',
    equal: 'O campo “{PropertyName}” só aceita {ComparisonValue}.',
    equalField: 'Os campos “{PropertyName}” e “{ComparisonProperty}” devem ser iguais.',
    notEqual: 'O campo “{PropertyName}” não aceita {ComparisonValue}.',
    notEqualField: 'Os campos “{PropertyName}” e “{ComparisonProperty}” devem ser diferentes.',
    lessThan: 'Indique em “{PropertyName}” um valor abaixo de {ComparisonValue}.',
    lessThanOrEqualTo: 'O máximo para “{PropertyName}” é {ComparisonValue}.',
    greaterThan: 'Indique em “{PropertyName}” um valor acima de {ComparisonValue}.',
    greaterThanOrEqualTo: 'O mínimo para “{PropertyName}” é {ComparisonValue}.',
    before: 'Indique em “{PropertyName}” uma data anterior a {ComparisonValue}.',
    onOrBefore: 'Indique em “{PropertyName}” uma data até {ComparisonValue}.',
    after: 'Indique em “{PropertyName}” uma data posterior a {ComparisonValue}.',
    onOrAfter: 'Indique em “{PropertyName}” uma data a partir de {ComparisonValue}.',
    inclusiveBetween: 'Indique em “{PropertyName}” um valor de {From} a {To}.',
    exclusiveBetween: 'Indique em “{PropertyName}” um valor acima de {From} e abaixo de {To}.',
    matches: 'Verifique o formato do campo “{PropertyName}”.',
    emailAddress: 'Escreva em “{PropertyName}” um endereço como nome@example.com.',
    creditCard: 'Escreva em “{PropertyName}” um número de cartão válido.',
    url: 'Escreva em “{PropertyName}” um endereço como https://example.com.',
    oneOf: 'Escolha uma das opções de “{PropertyName}”.',
    isInEnum: 'Escolha uma das opções de “{PropertyName}”.',
    isEnumName: 'Escolha uma das opções de “{PropertyName}”.',
    integer: 'Escreva um número inteiro em “{PropertyName}”.',
    precisionScale:
      'O campo “{PropertyName}” aceita até {ExpectedDigits} {ExpectedDigits|one=dígito|other=dígitos} na parte inteira e {ExpectedScale} {ExpectedScale|one=casa decimal|other=casas decimais}.',
    unique: 'Este valor de “{PropertyName}” já está na lista.',
    must: 'Verifique o campo “{PropertyName}”.',
    mustAsync: 'Verifique o campo “{PropertyName}”.',
    notANumber: 'Escreva em “{PropertyName}” um número como 1234.5, com ponto em vez de vírgula.',
    notADate: 'Escreva em “{PropertyName}” uma data como 2026-03-31.',
    invalidType: 'O campo “{PropertyName}” não aceita este tipo de valor.',
    unknownVariant: 'Escolha uma das opções de “{PropertyName}”.',
    tooDeep:
      'O campo “{PropertyName}” está a mais de {MaxDepth} {MaxDepth|one=nível|other=níveis} de profundidade.',
    tooLarge: 'Inclua no máximo {MaxCount} {MaxCount|one=item|other=itens} em “{PropertyName}”.',
  },
};
