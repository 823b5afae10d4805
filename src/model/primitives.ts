const words = (text: string): string[] => text.split(' ');

/** The built-in types, by the JSON type of their values. */
export const PRIMITIVE_NAMES = {
  boolean: ['boolean'],
  number: words('int integer long decimal float double'),
  string: [
    ...words('string anyURI base64Binary NCName QName'),
    ...words('date time dateTime duration gYear gYearMonth gMonth gMonthDay gDay'),
  ],
};

const FOREIGN_NAMES = {
  boolean: 'bool',
  int: 'int8 int16 int32 uint uint8 uint16 sint32 sfixed32 i32 short smallint tinyint',
  long: 'int64 uint32 uint64 sint64 fixed32 fixed64 sfixed64 i64 u32 u64',
  integer: 'bigint biginteger',
  decimal: 'number numeric bigdecimal money',
  float: 'float32 f32',
  double: 'float64 f64 real',
  string: 'str text char varchar id uuid guid email password',
  anyURI: 'uri url',
  base64Binary: 'bytes byte binary blob buffer base64 file',
  date: 'localdate',
  time: 'localtime',
  dateTime: 'timestamp instant localdatetime offsetdatetime zoneddatetime date-time',
};

/** The built-in type that a name is, in any letter case, or that it means in another language. */
export function primitiveLike(name: string): string | undefined {
  const lower = name.toLowerCase();
  const builtIn = Object.values(PRIMITIVE_NAMES).flat();
  return (
    builtIn.find((each) => each.toLowerCase() === lower) ??
    Object.entries(FOREIGN_NAMES).find(([, names]) => words(names).includes(lower))?.[0]
  );
}
