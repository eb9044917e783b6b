// Gives a Node child process the `process.parentPort` of a utility process.
process.parentPort = {
  on: (_event, listener) => process.on('message', (data) => listener({ data, ports: [] })),
  postMessage: (message) => process.send(message),
};
process.on('disconnect', () => process.exit(1));
