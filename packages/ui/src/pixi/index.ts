export { createUiView, type UiView, type UiViewOptions } from './create-ui-view'
