// Starts Swagger UI, in a page of its own because its styles would fight ours. Its validator is an outside service.

window.SwaggerUIBundle({ url: '/api/openapi.yaml', dom_id: '#reference', validatorUrl: null, defaultModelsExpandDepth: 0 });
