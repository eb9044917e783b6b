export const kml = (content) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder>${content}</Folder></Document></kml>`;

export const pin = (name, coordinates, mode = 'absolute') =>
  `<Placemark><name>${name}</name><Point>${mode && `<altitudeMode>${mode}</altitudeMode>`}<coordinates>${coordinates}</coordinates></Point></Placemark>`;
