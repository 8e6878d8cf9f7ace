// With a validator, the page would send this server's address to swagger.io.
Reflect.get(globalThis, 'SwaggerUIBundle')({ url: '../openapi.json', dom_id: '#api', validatorUrl: null });
