import type { Locale } from '../messages/locale.js';

/** Russian messages. The translation is model-written. */
export const ru: Locale = {
  tag: 'ru',
  messages: {
    unnamed: 'Значение',
    notNull: 'Заполните поле «{PropertyName}».',
    null: 'Оставьте поле «{PropertyName}» пустым.',
    notEmpty: 'Заполните поле «{PropertyName}».',
    'notEmpty.list': 'Укажите в списке «{PropertyName}» хотя бы один элемент.',
    empty: 'Оставьте поле «{PropertyName}» пустым.',
    checked: 'Установите флажок «{PropertyName}».',
    length:
      'Введите в поле «{PropertyName}» от {MinLength} до {MaxLength} {MaxLength|one=символа|few=символов|many=символов|other=символа}.',
    exactLength:
      'Введите в поле «{PropertyName}» ровно {MaxLength} {MaxLength|one=символ|few=символа|many=символов|other=символа}.',
    minimumLength:
      'Введите в поле «{PropertyName}» хотя бы {MinLength} {MinLength|one=символ|few=символа|many=символов|other=символа}.',
    maximumLength:
      'Введите в поле «{PropertyName}» не больше {MaxLength} {MaxLength|one=символа|few=символов|many=символов|other=символа}.',
    minimumCount:
      'Укажите в списке «{PropertyName}» хотя бы {MinCount} {MinCount|one=элемент|few=элемента|many=элементов|other=элемента}.',
    maximumCount:
      'Оставьте в списке «{PropertyName}» не больше {MaxCount} {MaxCount|one=элемента|few=элементов|many=элементов|other=элемента}.',
    equal: 'Для поля «{PropertyName}» подходит только значение «{ComparisonValue}».',
    equalField: 'Поля «{PropertyName}» и «{ComparisonProperty}» должны совпадать.',
    notEqual: 'Для поля «{PropertyName}» не подходит значение «{ComparisonValue}».',
    notEqualField: 'Поля «{PropertyName}» и «{ComparisonProperty}» должны различаться.',
    lessThan: 'Укажите в поле «{PropertyName}» значение меньше {ComparisonValue}.',
    lessThanOrEqualTo: 'Укажите в поле «{PropertyName}» значение не больше {ComparisonValue}.',
    greaterThan: 'Укажите в поле «{PropertyName}» значение больше {ComparisonValue}.',
    greaterThanOrEqualTo: 'Укажите в поле «{PropertyName}» значение не меньше {ComparisonValue}.',
    before: 'Укажите дату раньше {ComparisonValue} в поле «{PropertyName}».',
    onOrBefore: 'Укажите дату не позже {ComparisonValue} в поле «{PropertyName}».',
    after: 'Укажите дату позже {ComparisonValue} в поле «{PropertyName}».',
    onOrAfter: 'Укажите дату не раньше {ComparisonValue} в поле «{PropertyName}».',
    'lessThan.time': 'Укажите в поле «{PropertyName}» значение раньше {ComparisonValue}.',
    'lessThanOrEqualTo.time': 'Укажите в поле «{PropertyName}» значение не позже {ComparisonValue}.',
    'greaterThan.time': 'Укажите в поле «{PropertyName}» значение позже {ComparisonValue}.',
    'greaterThanOrEqualTo.time': 'Укажите в поле «{PropertyName}» значение не раньше {ComparisonValue}.',
    inclusiveBetween: 'Укажите в поле «{PropertyName}» значение от {From} до {To} включительно.',
    exclusiveBetween: 'Укажите в поле «{PropertyName}» значение между {From} и {To}, не включая границы.',
    'exclusiveBetween.time': 'Укажите в поле «{PropertyName}» значение позже {From} и раньше {To}.',
    matches: 'Проверьте формат поля «{PropertyName}».',
    emailAddress: 'Введите в поле «{PropertyName}» адрес вида name@example.com.',
    creditCard: 'Введите в поле «{PropertyName}» правильный номер карты.',
    url: 'Введите в поле «{PropertyName}» адрес вида https://example.com.',
    oneOf: 'Выберите в поле «{PropertyName}» один из вариантов.',
    isInEnum: 'Выберите в поле «{PropertyName}» один из вариантов.',
    isEnumName: 'Выберите в поле «{PropertyName}» один из вариантов.',
    integer: 'Введите в поле «{PropertyName}» целое число.',
    precisionScale:
      'Введите в поле «{PropertyName}» не больше {ExpectedDigits} {ExpectedDigits|one=цифры|few=цифр|many=цифр|other=цифры} в целой части и {ExpectedScale} в дробной.',
    unique: 'Такое значение поля «{PropertyName}» уже есть в списке.',
    maximumFileSize: 'Файл «{FileName}» слишком большой. Наибольший размер: {MaxSize} {SizeUnit}.',
    fileType: 'Тип файла «{FileName}» не подходит. Допустимые типы: {FileTypes}.',
    must: 'Проверьте поле «{PropertyName}».',
    mustAsync: 'Проверьте поле «{PropertyName}».',
    notANumber: 'Введите в поле «{PropertyName}» число вида 1234.5, с точкой вместо запятой.',
    notADate: 'Введите в поле «{PropertyName}» дату вида 2026-03-31.',
    'notADate.picker': 'Укажите в поле «{PropertyName}» полную и существующую дату.',
    numberLike: 'Введите в поле «{PropertyName}» число вида {Example}.',
    dateLike: 'Введите в поле «{PropertyName}» дату вида {Example}.',
    formLike: 'Введите в поле «{PropertyName}» значение вида {Example}.',
    invalidType: 'Для поля «{PropertyName}» не подходит значение такого типа.',
    unknownVariant: 'Выберите в поле «{PropertyName}» один из вариантов.',
    tooDeep:
      'Поле «{PropertyName}» вложено глубже чем на {MaxDepth} {MaxDepth|one=уровень|few=уровня|many=уровней|other=уровня}.',
    tooLarge:
      'Оставьте в списке «{PropertyName}» не больше {MaxCount} {MaxCount|one=элемента|few=элементов|many=элементов|other=элемента}.',
  },
};
