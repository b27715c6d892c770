export default {
  test: {
    environment: 'happy-dom',
    globals: true,
    include: ['entries/test.js'],
    disableConsoleIntercept: true,
  },
};
