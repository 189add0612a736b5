export default {
  compatibilityDate: '2025-07-15',
  telemetry: false,
  css: ['ss-collection-view/styles.css', '~/../shared/catalogue.css'],
  app: { head: { title: 'Shop', link: [{ rel: 'icon', href: 'data:,' }] } },
};
