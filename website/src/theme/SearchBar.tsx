export { Search as default } from '../components/search';
