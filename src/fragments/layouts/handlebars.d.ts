// The package's main file hooks into `require`, which a bundle does not have.
declare module 'handlebars/dist/cjs/handlebars.js' {
  export { default } from 'handlebars';
}
