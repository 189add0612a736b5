import { defineEventHandler, getQuery } from 'h3';
import { pageOf } from '../../../shared/catalogue';

export default defineEventHandler((event) => pageOf(Number(getQuery(event).page)));
