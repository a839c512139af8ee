-- phpMyAdmin SQL Dump, with invented data and fewer columns than the real tables
SET SQL_MODE = "NO_AUTO_VALUE_ON_ZERO";
START TRANSACTION;
SET time_zone = "+00:00";
/*!40101 SET NAMES utf8mb4 */;

-- --------------------------------------------------------

CREATE TABLE IF NOT EXISTS `tbl_bandwidth` (
  `id` int(10) UNSIGNED NOT NULL,
  `rate_down` int(10) UNSIGNED NOT NULL,
  `rate_down_unit` enum('Kbps','Mbps') NOT NULL,
  `rate_up` int(10) UNSIGNED NOT NULL,
  `rate_up_unit` enum('Kbps','Mbps') NOT NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;

INSERT INTO `tbl_bandwidth` (`id`, `rate_down`, `rate_down_unit`, `rate_up`, `rate_up_unit`) VALUES
(1, 10, 'Mbps', 2, 'Mbps');

INSERT INTO `tbl_customers` (`id`, `username`, `password`, `pppoe_password`, `fullname`, `balance`, `status`) VALUES
(1, 'zoe', 'it''s', NULL, 'Zoë Müller', -1500.50, 'Active');
INSERT INTO `tbl_customers` (`id`, `username`, `password`, `pppoe_password`, `fullname`, `balance`, `status`) VALUES
(2, 'yusuf', '0042', '', 'Yusuf', '0.00', 'Disabled');

INSERT INTO `tbl_plans` (`id`, `name_plan`, `id_bw`, `price`, `type`, `validity`, `validity_unit`, `enabled`) VALUES
(1, 'Rumah 10', 1, '100000', 'PPPOE', 30, 'Days', 1);

INSERT INTO `tbl_user_recharges` (`id`, `customer_id`, `plan_id`, `namebp`, `expiration`, `time`, `status`, `type`) VALUES
(1, 1, 1, 'Rumah 10', '2027-02-05', '10:30:00', 'on', 'PPPOE');

ALTER TABLE `tbl_customers`
  ADD PRIMARY KEY (`id`),
  MODIFY `id` int(10) NOT NULL AUTO_INCREMENT, AUTO_INCREMENT=3;
COMMIT;
