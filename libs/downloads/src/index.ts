export { type Downloaded, downloadMonths, type DownloadRequest } from './download-months';
