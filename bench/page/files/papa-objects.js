import Papa from 'papaparse';

export const prepare = () => ({
  read: async (file) => Papa.parse(await file.text(), { header: true }).data,
});
