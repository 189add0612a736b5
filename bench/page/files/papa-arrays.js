import Papa from 'papaparse';

export const prepare = () => ({
  async read(file) {
    const { data } = Papa.parse(await file.text());
    data.shift();
    return data;
  },
});
