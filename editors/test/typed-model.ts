/** A model to type key by key, as the formatter writes it. */
export const TYPED_MODEL = `/** Toys, and who has them. */
rapidModel Toys
	resourceAPI Shop baseURI "https://toys.example"
		objectResource OneKite type Kite
			URI /kites/{id}
			mediaTypes application/json
			method GET readKite
				response this statusCode 200
				response statusCode 404

			method PUT
				request this
					param dry type boolean in query
		collectionResource Kites type Kite
			only properties
				name
			method GET

	dataModel Data
		structure Child
			name : string
			age : int
			kite : reference Kite
		/* The
		method of payment
		structure below
		is gone. */
		structure Kite
			name : string!
			made : date
			owner : reference Child
		enum string Colour
			ten
			RED
`;

// After these, the editor must indent by itself.
const OPENS =
  /^(rapidModel|resourceAPI|\w+Resource|method [A-Z]|only|dataModel|structure [A-Z]|enum)/;

/** Types the model, and presses a key for indentation only to leave a block or open an optional one. */
export async function typeModel(page, pause) {
  let level = 0;
  for (const line of TYPED_MODEL.split('\n').slice(0, -1)) {
    const text = line.trimStart();
    const wanted = text ? line.length - text.length : level;
    for (; level > wanted; level--) await page.keyboard.press('Shift+Tab');
    if (text.startsWith('param')) {
      await page.keyboard.press('Tab');
      level++;
    }
    for (const word of text.split(/(?<= )/)) {
      await page.keyboard.type(word, { delay: 5 });
      await page.waitForTimeout(pause);
    }
    await page.keyboard.press('Enter');
    if (OPENS.test(text)) level++;
  }
  for (; level > 0; level--) await page.keyboard.press('Shift+Tab');
}
